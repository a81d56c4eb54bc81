// A deep double of mockwright/extended, of a generated client.
import { any, mockDeep, mockReset, type DeepMockProxy } from 'drop-in';
import type { Prisma, PrismaClient } from './client/client';

declare function serve(client: PrismaClient, transaction: Prisma.TransactionClient): void;
const pet = { id: 1, kind: 'cat', ownerId: 1 };

const prisma: DeepMockProxy<PrismaClient> = mockDeep<PrismaClient>();
serve(prisma, prisma);
mockReset(prisma);
prisma.pet.findMany.mockResolvedValue([pet]);
prisma.pet.findUnique.calledWith({ where: { id: 1 } }).mockResolvedValue(pet);
prisma.pet.create.calledWith(any()).mockRejectedValue({ code: 'P2002' });
prisma.pet.count.mockResolvedValue(1);
prisma.$transaction.mockImplementation((work) => work(prisma));
prisma.$queryRaw.mockResolvedValue([]);
prisma.pet.groupBy.mockResolvedValue([{ kind: 'cat', _count: 2 }]);
prisma.pet.groupBy.calledWith({ by: ['kind'] }).mockResolvedValue([]);
void prisma.pet.groupBy({ by: ['kind'] }).then((groups) => groups[0].kind.length);
// @ts-expect-error wrong row
prisma.pet.findMany.mockResolvedValue([{ ...pet, id: '1' }]);
// @ts-expect-error wrong filter
prisma.pet.findUnique.calledWith({ where: { id: '1' } });
// @ts-expect-error no list
prisma.pet.groupBy.mockResolvedValue(1);
