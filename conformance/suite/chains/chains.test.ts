import {
  arg,
  callsOf,
  configure,
  environment,
  explain,
  inOrder,
  mock,
  OutOfOrderError,
  partial,
  patch,
  reset,
  sandbox,
  stub,
  TooManyCallsError,
  UnexpectedCallError,
  UsageError,
  verify,
  when,
} from 'mockwright';
import { mock as dropIn, mockDeep } from 'mockwright/extended';
import { errorOf, messageOf, swallow } from '../../support/helpers';
import { describe, expect, native, test } from '../../support/runner';

const query = (db: any, id: unknown, last = 'execute') => db.from('user').where('id', id)[last]();
/** Node prints text in single quotes. */
const said = (fn: () => unknown) => messageOf(fn).replaceAll("'", '"');

describe.each<[string, () => any]>([
  ['a mock', () => mock<any>('Db')],
  ['a stub', () => stub<any>('Db')],
  ['a deep mock', () => mock.deep<any>('Db')],
  ['a callable mock', () => mock.callable<any>('Db')],
  ['a mock function', () => mock.fn('Db')],
  ['a drop-in', () => dropIn<any>()],
  ['a deep drop-in', () => mockDeep<any>()],
  ['a native mock', () => native.fn()],
])('on %s', (_, make) => {
  test('a chain answers at its last step', async () => {
    const db = make();
    when(db, (db) => query(db, 1)).resolves('Ada');
    when(db, (db) => query(db, 2)).resolves('Bo');
    expect([await query(db, 2), await query(db, 1)]).toEqual(['Bo', 'Ada']);
  });

  test('reads may come first, between calls and last', () => {
    const db = make();
    when(db, (db) => db.schema.user.find(1).fn.count()).returns(1);
    when(db, (db) => db.request().user.name).returns('Ada');
    when(db, (db) => db.config.port).returns(80);
    expect([db.schema.user.find(1).fn.count(), db.request().user.name, db.config.port]).toEqual([
      1,
      'Ada',
      80,
    ]);
  });

  test('it ends with its sandbox', () => {
    const db = make();
    sandbox(() => when(db, (db) => db.user.find().first()).returns(1));
    let result;
    swallow(() => sandbox(() => (result = db.user.find().first())));
    expect(result).toBeUndefined();
  });
});

test('it starts at a partial, a patch, a value or an accessor too', () => {
  class Db {
    get schema(): any {
      throw new Error('real');
    }
    from(): any {}
  }
  const host = { from: (): any => {} };
  patch(host, 'from');
  for (const db of [partial(Db), host] as any[]) {
    when(db, (db) => query(db, 1))
      .returns('row')
      .once();
    expect(query(db, 1)).toBe('row');
  }
  const app = mock<any>({ db: mock(Db) });
  when(app, (app) => app.db.schema.drop())
    .returns('dropped')
    .once();
  expect(app.db.schema.drop()).toBe('dropped');
});

test('a result can be called, and a first step can use new', () => {
  const lib = mock<any>();
  when(lib, (lib) => lib.curry(1)(2))
    .returns(3)
    .once();
  when(lib, (lib) => new lib.Client('a').send())
    .returns('sent')
    .once();
  expect([lib.curry(1)(2), new lib.Client('a').send()]).toEqual([3, 'sent']);
});

test('the recording is no call, and each step of a run is one', () => {
  const db = mock<any>('Db');
  when(db, (db) => query(db, 1)).returns('row');
  expect(callsOf(db)).toEqual([]);
  const link = db.from('user');
  link.where('id', 1).execute();
  expect(callsOf(db).map(({ member, args }) => [member, args])).toEqual([
    ['from', ['user']],
    ['from().where', ['id', 1]],
    ['from().where().execute', []],
  ]);
  expect(link.where).toHaveBeenCalledWith('id', 1);
});

test('chains with the same beginning share their links, which can be kept', () => {
  const db = mock<any>();
  when(db, (db) => query(db, 1))
    .returns('one')
    .twice();
  when(db, (db) => query(db, 2))
    .returns('two')
    .once();
  const users = db.from('user');
  const [one, two] = [users.where('id', 1), users.where('id', 2)];
  expect([two.execute(), one.execute(), one.execute()]).toEqual(['two', 'one', 'one']);
  expect([db.from('user') === users, one === two]).toEqual([true, false]);
});

describe('a rule takes a run only if all its steps match', () => {
  test('so a matcher in one chain hides no other', () => {
    const db = mock<any>();
    when(db, (db) => query(db, 1, 'first')).returns('first');
    when(db, (db) => query(db, arg.any(), 'all')).returns('all');
    expect([query(db, 1, 'first'), query(db, 1, 'all'), query(db, 2, 'all')]).toEqual([
      'first',
      'all',
      'all',
    ]);
    expect(errorOf(() => query(db, 2, 'first'))).toBeInstanceOf(UnexpectedCallError);
  });

  test('and among those the usual order decides', () => {
    const db = mock<any>();
    when(db, (db) => query(db, arg.any()))
      .returns('default')
      .byDefault();
    when(db, (db) => query(db, 1))
      .returns('first')
      .once();
    when(db, (db) => query(db, 1)).returns('then');
    when(db, (db) => query(db, 1))
      .returns('one-off')
      .oneOff();
    when(db, (db) => query(db, 3)).never();
    expect([1, 1, 1, 2].map((id) => query(db, id))).toEqual([
      'one-off',
      'first',
      'then',
      'default',
    ]);
    expect(errorOf(() => query(db, 3))).toBeInstanceOf(TooManyCallsError);
    expect(
      environment('on', () => void when(db, (db) => query(db, 1)).returns('on')).run(() =>
        query(db, 1),
      ),
    ).toBe('on');
  });

  test('in a large table too', () => {
    const db = mock<any>();
    for (let id = 0; id < 200; id++)
      when(db, (db) => query(db, id % 2 ? id : { id }))
        .returns(id)
        .once();
    for (let id = 199; id >= 0; id--) expect(query(db, id % 2 ? id : { id })).toBe(id);
  });
});

test('a captor keeps one value for each run that its chain takes', () => {
  const [db, id] = [mock<any>(), arg.capture()];
  when(db, (db) => query(db, id)).returns('row');
  db.from('user').where('id', 0);
  query(db, 1);
  query(db, 2);
  expect(id.values).toEqual([1, 2]);
});

test('copyArguments holds for every step', () => {
  configure({ copyArguments: true });
  const [db, row] = [mock<any>(), { id: 1 }];
  when(db, (db) => db.insert({ id: 1 }).execute())
    .returns('done')
    .once();
  const link = db.insert(row);
  row.id = 2;
  expect(link.execute()).toBe('done');
});

describe('beside a plain rule for its first step', () => {
  test('the newer one wins', () => {
    const db = mock<any>();
    when(db.from).returns('plain');
    when(db, (db) => query(db, 1)).returns('row');
    expect([query(db, 1), db.from('other')]).toEqual(['row', 'plain']);
    when(db.from).returns('newer');
    expect(db.from('user')).toBe('newer');
  });

  test('a count with no answer counts the step, and never() forbids it', () => {
    const db = mock<any>();
    when(db.from).once();
    when(db, (db) => query(db, 1)).returns('row');
    expect(query(db, 1)).toBe('row');
    expect(errorOf(() => query(db, 1))).toBeInstanceOf(TooManyCallsError);
  });
});

describe('awaiting', () => {
  test('a chain can be awaited where a longer one goes on, and only then does it count', async () => {
    const db = mock<any>();
    when(db, (db) => db.from('user').eq(1))
      .resolves('all')
      .once();
    when(db, (db) => db.from('user').eq(1).single())
      .resolves('one')
      .once();
    when(db, (db) => db.from('user'))
      .rejects('no filter')
      .once();
    expect(await db.from('user').eq(1).single()).toBe('one');
    expect(await db.from('user').eq(1)).toBe('all');
    expect(await db.from('user').catch((error: Error) => error.message)).toBe('no filter');
    await expect(sandbox(async () => await db.from('user').eq(1))).rejects.toThrow(
      'was expected once',
    );
  });

  test('other links have no then', async () => {
    const db = mock<any>();
    when(db, (db) => query(db, 1)).resolves('row');
    const link = db.from('user');
    expect([link.then, (await link) === link]).toEqual([undefined, true]);
  });
});

test('a link is as strict as its double, and equals only itself', () => {
  const [strict, lenient] = [mock<any>(), stub<any>()];
  for (const db of [strict, lenient]) when(db, (db) => query(db, arg.any())).returns('row');
  expect(lenient.from('user').limit(1)).toBeUndefined();
  expect(errorOf(() => strict.from('user').limit(1))).toBeInstanceOf(UnexpectedCallError);
  const save = stub.fn();
  when(save).calledWith(lenient.from('user').where('id', 1)).returns('taken');
  expect(save(lenient.from('user').where('id', 2))).toBeUndefined();
});

describe('it is a rule', () => {
  test('in inOrder', () => {
    const error = errorOf(() => {
      const db = mock<any>();
      inOrder(
        when(db.begin),
        when(db, (db) => query(db, 1)),
      );
      query(db, 1);
    });
    expect(error).toBeInstanceOf(OutOfOrderError);
  });

  test('for unusedRules, as one', () => {
    const message = said(() => {
      configure({ unusedRules: 'fail' });
      when(mock<any>('Db'), (db) => query(db, 1)).returns('row');
    });
    expect(message).toMatch(
      /^1 expectation failed.\n\n1\) The rule for Db.from\("user"\).where\("id", 1\).execute\(\) took no call/,
    );
  });

  test('for explain, verify and reset', () => {
    const db = mock<any>('Db');
    when(db, (db) => db.from(1).execute())
      .returns(2)
      .once();
    for (const subject of [db, db.from])
      expect(explain(subject).match(/rule \(.*\): (.*)/g)).toEqual([
        expect.stringContaining('Db.from(1).execute(), once, not yet called → returns(2)'),
      ]);
    expect(() => verify(db.from)).toThrow('was expected once');
    reset(db);
    expect(errorOf(() => db.from(1))).toBeInstanceOf(UnexpectedCallError);
  });
});

describe('a failure shows the run, the closest chain and the first step that differs', () => {
  const failureOf = (run: (db: any) => unknown) =>
    said(() => {
      const db = mock<any>('Db');
      when(db, (db) => db.from('order').count()).returns(0);
      when(db, (db) => query(db, 1))
        .resolves('row')
        .once();
      swallow(() => run(db));
    });
  const chain = 'Closest chain (HERE): Db.from("user").where("id", 1).execute(), once';

  test.each<[string, (db: any) => unknown, string]>([
    [
      'Db.from("users")',
      (db) => db.from('users'),
      'step 1: expected Db.from("user"), received Db.from("users")',
    ],
    ['Db.from("user").where("id", 2)', (db) => query(db, 2), 'argument 2: expected 1, received 2'],
    [
      'Db.from("user").limit(1)',
      (db) => db.from('user').limit(1),
      'step 2: expected .where("id", 1), received .limit(1)',
    ],
    [
      'Db.from("user").where("id", 1).execute().single()',
      (db) => query(db, 1).single(),
      'step 4: expected no more steps, received .single()',
    ],
  ])('%s', (title, run, difference) => {
    const message = failureOf(run);
    for (const part of ['1 expectation failed', `1) ${title} matches no rule.`, chain, difference])
      expect(message).toContain(part);
  });

  test('a run that stops short', () => {
    expect(failureOf((db) => db.from('user').where('id', 1))).toContain(
      'Closest run: Db.from("user").where("id", 1)\n     step 3: expected .execute(), but the code stopped before it',
    );
  });
});

test.each<[RegExp, (db: any) => unknown]>([
  [/is async/, (db) => when(db, async (db) => db.from())],
  [/neither reads nor calls/, (db) => when(db, (db) => db)],
  [/neither reads nor calls/, (db) => when(db, () => 1)],
  [/does not return the end/, (db) => when(db, (db) => void db.from())],
  [/more than one chain/, (db) => when(db, (db) => (db.begin(), db.commit()))],
  [/more than one chain/, (db) => when(db, (db) => db.select(db.count()))],
  [/uses then/, (db) => when(db, (db) => db.from().then(() => 1))],
  [/writes a property/, (db) => when(db, (db) => (db.port = 1))],
  [/already has arguments/, (db) => (when(db, (db) => db.from()) as any).calledWith(1)],
  [/starts at a mock function/, () => when({ from() {} }, (db) => db.from())],
  [/needs a double first/, () => when(undefined as any, (db: any) => db.from())],
])('bad input: %s', (message, misuse) => {
  const error = errorOf(() => misuse(mock<any>()));
  expect(error).toBeInstanceOf(UsageError);
  expect(error.message).toMatch(message);
});

test('a report keeps two different runs apart, and shortens large instances', () => {
  class Table {
    columns = Array.from({ length: 8 }, (_, at) => `column number ${at}`);
  }
  const message = messageOf(() => {
    const db = mock<any>('Db');
    when(db, (db: any) => db.from(arg.any()).run()).never();
    for (const table of ['user', new Table()]) swallow(() => db.from(table).run());
  });
  expect(message).toMatch(/Db.from\(.user.\).run\(\) was called/);
  expect(message).toContain('Db.from(Table {…}).run() was called');
});
