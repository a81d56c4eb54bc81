// Chains and partial data on real clients.
import { GetObjectCommand, PutObjectCommand, S3Client } from '@aws-sdk/client-s3';
import type { ExecutionContext } from '@nestjs/common';
import { Test } from '@nestjs/testing';
import type { SupabaseClient } from '@supabase/supabase-js';
import { eq } from 'drizzle-orm';
import type { NodePgDatabase } from 'drizzle-orm/node-postgres';
import { integer, pgTable, text } from 'drizzle-orm/pg-core';
import type { Kysely } from 'kysely';
import { arg, inOrder, mock, partialData, stub, when } from 'mockwright';
import * as extended from 'mockwright/extended';
import type Stripe from 'stripe';

type User = { id: number; name: string };

const kysely = mock<Kysely<{ user: User }>>('Kysely');
const names = when(kysely, (db) =>
  db.selectFrom('user').select('name').where('id', '=', 1).execute(),
);
inOrder(
  names.resolves([{ name: 'Ada' }]).once(),
  when(kysely, (db) =>
    db
      .insertInto('user')
      .values(arg.like({ name: 'Ada' }))
      .execute(),
  ),
);
when(kysely, (db) =>
  db
    .selectFrom('user')
    .selectAll()
    .where('id', '=', arg.any())
    .where('name', 'like', arg.containing('A'))
    .executeTakeFirst(),
).resolves(partialData({ id: 1 }));
when(kysely, (db) =>
  db.updateTable('user').set(arg.any()).where(arg.any()).executeTakeFirstOrThrow(),
).resolves(partialData({ numUpdatedRows: 1n }));
// @ts-expect-error wrong field
names.resolves([{ name: 1 }]);
// @ts-expect-error a column that was not selected
names.resolves([{ name: 'Ada', id: 1 }]);
// @ts-expect-error no such column
when(kysely, (db) => db.selectFrom('user').select('nmae').execute());
// @ts-expect-error wrong value for this column
when(kysely, (db) => db.selectFrom('user').where('id', '=', 'one').execute());

const users = pgTable('user', { id: integer().primaryKey(), name: text().notNull() });
const drizzle = mock<NodePgDatabase<{ users: typeof users }>>('Drizzle');
const selected = when(drizzle, (db) =>
  db.select({ name: users.name }).from(users).where(eq(users.id, 1)),
);
selected.resolves([{ name: 'Ada' }]);
selected.answers(async () => []);
when(drizzle, (db) => db.select().from(users).where(arg.any()).limit(arg.any())).resolves([
  { id: 1, name: 'Ada' },
]);
when(drizzle, (db) =>
  db
    .insert(users)
    .values(arg.like({ name: 'Ada' }))
    .returning(),
).resolves([partialData({ id: 1 })]);
when(drizzle, (db) => db.query.users.findFirst(arg.rest())).resolves(undefined);
// @ts-expect-error a column that was not selected
selected.resolves([{ name: 'Ada', id: 1 }]);
// @ts-expect-error no list
selected.resolves({ name: 'Ada' });
// @ts-expect-error no such column
when(drizzle, (db) => db.update(users).set({ nmae: 'Ada' }));

type Table = { Row: User; Insert: User; Update: Partial<User>; Relationships: [] };
type Empty = Record<never, never>;
const supabase =
  mock<SupabaseClient<{ public: { Tables: { user: Table }; Views: Empty; Functions: Empty } }>>();
const single = when(supabase, (s) => s.from('user').select('name').eq('id', 1).single());
single.resolves(partialData({ data: { name: 'Ada' }, error: null }));
single.resolves(partialData({ data: null, error: { code: 'PGRST116' } }));
when(supabase, (s) => s.from('user').update({ name: 'Bo' }).eq('id', arg.any())).resolves(
  partialData({ error: null }),
);
when(supabase, (s) => s.from('user').insert(arg.like({ name: 'Bo' }))).resolves(
  partialData({ error: null }),
);
when(mock<SupabaseClient>(), (s) => s.from('user').select().eq('id', arg.any())).resolves(
  partialData({ data: [{ id: 1 }] }),
);
// @ts-expect-error wrong field
single.resolves(partialData({ data: { name: 1 } }));
// @ts-expect-error a column that was not selected
single.resolves(partialData({ data: { name: 'Ada', id: 1 } }));
// @ts-expect-error no such table
when(supabase, (s) => s.from('usre').select());

const s3 = mock(S3Client);
when(s3, (s3) => s3.send(arg.instanceOf(PutObjectCommand, { input: { Key: 'a' } }))).resolves(
  partialData({ ETag: 'e' }),
);
const get = when(s3, (s3) => s3.send(arg.instanceOf(GetObjectCommand)));
get.resolves(partialData({ Body: { transformToString: async () => 'text' } }));
when(s3, (s3) => s3.send(arg.instanceOf(GetObjectCommand), arg.rest())).rejects('offline');
// @ts-expect-error wrong field
get.resolves(partialData({ ETag: 1 }));
when(s3, (s3) => s3.send(arg.instanceOf(PutObjectCommand))).resolves(
  // @ts-expect-error a field of another command's output
  partialData({ ETag: 'e', LastModified: new Date() }),
);
// @ts-expect-error no such input
when(s3, (s3) => s3.send(arg.instanceOf(PutObjectCommand, { input: { Kye: 'a' } })));

const stripe = mock.deep<Stripe>('Stripe');
when(stripe.customers.create)
  .calledWith(arg.like({ email: 'a@b.c' }))
  .resolves(partialData({ id: 'cus_1' }));
when(stripe.customers.retrieve).resolves(
  partialData({ deleted: true, lastResponse: { statusCode: 200 } }),
);
when(stripe.customers.list).resolves(
  partialData({ data: [{ id: 'cus_1', address: { city: 'Oslo' } }] }),
);
when(stripe.customers.list).yieldsAsync(partialData({ id: 'cus_1' }));
when(stripe.paymentIntents.create).resolves(
  partialData({ status: 'succeeded', customer: { id: 'cus_1' } }),
);
when(stripe.webhooks.constructEvent).returns(
  partialData({ type: 'invoice.paid', data: { object: { total: 1 } } }),
);
// @ts-expect-error wrong field
when(stripe.customers.create).resolves(partialData({ id: 1 }));
// @ts-expect-error no such field
when(stripe.customers.create).resolves(partialData({ id: 'cus_1', emial: 'a@b.c' }));
// @ts-expect-error no such field in a page's item
when(stripe.customers.list).yieldsAsync(partialData({ id: 'cus_1', emial: 'a@b.c' }));

when(mock<ExecutionContext>(), (context) => context.switchToHttp().getRequest()).returns({
  user: 'Ada',
});
when(mock<ExecutionContext>(), (context) => context.switchToHttp().getRequest<User>()).returns({
  // @ts-expect-error wrong answer
  id: '1',
  name: 'Ada',
});
for (const make of [stub, stub.deep]) Test.createTestingModule({}).useMocker(make);
Test.createTestingModule({})
  .useMocker(mock)
  .useMocker((token) => stub(token));
Test.createTestingModule({})
  .useMocker(extended.mock)
  .useMocker(extended.mockDeep)
  .useMocker(extended.stub);
