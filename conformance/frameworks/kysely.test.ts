import { Kysely } from 'kysely';
import { mock, when } from 'mockwright';
import { messageOf } from '../support/helpers';
import { expect, test } from '../support/runner';

test('a deep double of Kysely, a real fluent client', async () => {
  const db = mock.deep<Kysely<{ users: { id: number } }>>(Kysely);
  const table = mock<any>('Table');
  when(db.schema.createTable).calledWith('users').returns(table).once();
  when(table.addColumn).returnsSelf().twice();
  when(table.execute).resolves(undefined).once();

  await db.schema
    .createTable('users')
    .addColumn('id', 'integer')
    .addColumn('name', 'text')
    .execute();

  expect(db).toBeInstanceOf(Kysely);
  expect(messageOf(() => db.schema.dropTable('users'))).toContain(
    'Kysely.schema.dropTable("users") matches no rule',
  );
});
