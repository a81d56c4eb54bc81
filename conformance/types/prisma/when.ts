// Rules on a generated client.
import { arg, mock, stub, when } from 'mockwright';
import { mockDeep } from 'mockwright/extended';
import type { PrismaClient } from './client/client';

const pet = { id: 1, kind: 'cat', ownerId: 1 };
const prisma = mock.deep<PrismaClient>('Prisma');

when(prisma.pet.findMany)
  .calledWith({ where: { kind: arg.containing('c') } })
  .resolves([pet]);
when(prisma.pet.findMany)
  .calledWith({ select: { id: true } })
  .resolves([{ id: 1 }]);
when(prisma.pet.findUnique)
  .calledWith({ where: { id: 1 }, select: { owner: { select: { name: true } } } })
  .resolves({ owner: { name: 'Ada' } });
when(prisma.pet.findFirst).resolves(null);
when(prisma.owner.findFirstOrThrow)
  .calledWith({ include: { pets: true } })
  .resolves({ id: 1, name: 'Ada', pets: [pet] });
when(prisma.pet.update).answers(async ({ where }) => ({ id: where.id }));
when(prisma.pet.count).resolves(1);
when(prisma.pet.count)
  .calledWith({ select: { _all: true } })
  .resolves({ _all: 1 });
when(prisma.pet.create).rejects({ code: 'P2002' });
when(prisma.$transaction).answers((work) => work(prisma));
when(prisma.$transaction).answers((jobs) => Promise.all(jobs));
when(prisma.$transaction).resolves([pet, 1]);
stub.deep<PrismaClient>({ pet: { fields: { id: { name: 'id' } } } });
when(prisma.pet.findMany)
  .calledWith({ select: { id: true } })
  // @ts-expect-error wrong field
  .resolves([{ id: '1' }]);
// @ts-expect-error no such column
when(prisma.pet.findMany).calledWith({ select: { di: true } });
// @ts-expect-error no count
when(prisma.pet.count).resolves('1');

const extended = mockDeep<PrismaClient>();
when(extended.pet.findMany)
  .calledWith({ select: { id: true } })
  .resolves([{ id: 1 }]);
when(extended.pet.groupBy).resolves([{ kind: 'cat' }]);
when(extended.$transaction).answers((work) => work(extended));
// @ts-expect-error wrong field
when(extended.pet.findMany).resolves([{ id: '1' }]);
