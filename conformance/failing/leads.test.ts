// Why the code never got as far as the test expected, and notes that must not be given.
import { arg, getter, mock, patch, stub, when } from 'mockwright';
import { mock as dropIn } from 'mockwright/extended';
import { afterEach, describe, expect, native, test } from '../support/runner';

//! Res.status(404) returned undefined just before this error, since its rule (@bare) has no answer
test('a rule with no answer', () => {
  const res = mock<any>('Res');
  when(res.status).calledWith(404).once(); // @bare
  res.status(404).json({});
});

//! Disk.read(
//! was given a callback, but its rule (@read) does not call it
//! when(disk.read).answers((arg1, callback) => callback(…))
test('a test that waits for a callback', async () => {
  const disk = mock<any>('Disk');
  when(disk.read).returns('hello'); // @read
  await new Promise((resolve) => disk.read('a.txt', resolve));
}, 50);

//! Db.insert was expected once
//! was given a callback
test('a call that is inside a callback', () => {
  const db = mock<any>('Db');
  when(db.transaction).resolves();
  when(db.insert).once();
  db.transaction(() => db.insert());
});

//! was given a callback, but it has no answer that calls it
test('the same, checked by expect', () => {
  const db = stub<any>('Db');
  db.transaction(() => db.insert());
  expect(db.insert).toHaveBeenCalled();
});

//! Db.insert was expected once
//!not callback
test('a callback that has nothing to do with it', () => {
  const db = mock<any>('Db');
  when(db.on).returns();
  when(db.insert).once();
  db.on('close', () => db.release());
});

//! Config.dryRun was read but never called
test('a flag with no value', () => {
  const [config, queue] = [mock<any>('Config'), mock<any>('Queue')];
  when(queue.push).once();
  if (!config.dryRun) queue.push('job');
});

//! Mockwright note: settings.isMuted was read but never called
test("a drop-in's flag with no value", () => {
  const settings = dropIn<any>();
  expect(settings.isMuted ? 'muted' : 'loud').toBe('loud');
});

describe('under fake timers', () => {
  afterEach(() => void native.useRealTimers());

  //! 1 fake timer was still pending
  test('a timer is still to fire', () => {
    native.useFakeTimers();
    const search = mock<any>('Search');
    when(search.run).once();
    setTimeout(() => search.run(), 300);
    native.advanceTimersByTime(200);
  });
});

//! lines gave the same generator to 2 calls (@lines)
test('one generator for two calls', () => {
  const lines = mock.fn<any>('lines');
  const generate = function* () {
    yield 'first';
  };
  when(lines).returns(generate()); // @lines
  expect([...lines(), ...lines()]).toHaveLength(2);
});

describe('a helper that makes its rules on first use', () => {
  let rate: any;
  function loadRate() {
    if (!rate) when((rate = stub.fn('rate'))).returns(5);
    return rate();
  }

  test('works in one test', () => expect(loadRate()).toBe(5));

  //! works in one test", and ended with it
  test('and not in the next', () => expect(loadRate()).toBe(5));
});

//! the 2 rules that match it are used up
//! 1. Api.page(1), by the rule at @one
//! 2. Api.page(2), by the rule at @two
test('a call too many for several rules', () => {
  const api = mock<any>('Api');
  when(api.page).once(); // @one
  when(api.page).once(); // @two
  [1, 2, 3].forEach((page) => api.page(page));
});

//! add when(patch(Math, 'abs')).callsReal().byDefault()
test('the remedy for a patch can be written as it stands', () => {
  when(patch(Math, 'abs')).calledWith(1);
  Math.abs(2);
});

const openStore = (plugins: any) => plugins.store.open();

//!says (nothing)
test('the latest call is not blamed without evidence', () => {
  dropIn<any>().on('tick');
  openStore({});
});

class Secret {
  value = ['hunter', 2].join('');
  toJSON() {
    return '[redacted]';
  }
}

//! another value that prints the same
//!not hunter2
test('a note does not show what toJSON hides', () => {
  const auth = stub<any>('Auth');
  when(auth.login).calledWith('ada', new Secret()).returns(true);
  expect(auth.login('ada', Object.assign(new Secret(), { value: 'other' }))).toBe(true);
});

//! Mockwright note: pay(
//!not was read
test('working out a note uses up no rule', () => {
  const order = { total: 0 };
  when(getter(order, 'total')).returns(1).atMost(2);
  const pay = stub.fn('pay');
  when(pay)
    .calledWith(arg.like({ total: 2 }))
    .returns(true);
  expect(pay(order)).toBe(true);
});

//! It only passes on an earlier failure
//! Cache.restore("key") matches no rule
//!not when(log.error)
test('a catch block calls another strict double', () => {
  const [cache, log] = [mock<any>('Cache'), mock<any>('Log')];
  try {
    cache.restore('key');
  } catch (error: any) {
    log.error(`Could not restore: ${error.message}`);
  }
});

//! The older rule at @counted has a count, so it went first
test('a rule does not override one with a count', () => {
  const pay = mock.fn<any>('pay');
  when(pay).returns('paid').once(); // @counted
  when(pay).returns('declined');
  expect(pay()).toBe('declined');
});

//! Date.now has a rule (@now), but was never called. new Date() does not use it
test('the code bypasses a patch', () => {
  when(patch(Date, 'now')).returns(0); // @now
  expect(new Date().getTime()).toBe(0);
});

//! Users.find is used as a promise
test('returns in place of resolves, on an interface', () => {
  const users = mock<any>('Users');
  when(users.find).returns({ id: 1 });
  users.find().then(() => {});
});

//! make the double with mockDeep()
test('a flat double where members nest', () => {
  const prisma = dropIn<any>();
  prisma.user.findMany();
});

//! Give when the function itself: when(users.find).calledWith(1)
test('a call inside when', () => {
  const users = mock<any>('Users');
  when(users.find(1)).returns('Ada');
});

//! The newer rule at @allows matches too, but never() wins
test('a rule does not override never', () => {
  const refund = mock.fn<any>('refund');
  when(refund).never();
  when(refund).returns(true); // @allows
  refund();
});

//! whose answer has a delay (@slow)
test('the test does not await the code', () => {
  const users = mock<any>('Users');
  when(users.save).resolves().delay(5); // @slow
  when(users.greet).once();
  void users.save().then(() => users.greet());
});

describe('what tests share', () => {
  const charge = mock.fn<any>('charge');
  when(charge).once();

  test('is used by one', () => void charge());

  //! For a count in each test, move it to beforeEach
  test('and has one count for all', () => void charge());
});

//! execute() returned undefined just before this error, since its rule
test('a chain with no answer', async () => {
  const db = mock<any>('Db');
  when(db, (db: any) => db.from('post').execute()).once();
  const rows = await db.from('post').execute();
  rows.map(String);
});

//! Users.find(1) returned a promise, but the code uses existing as if it were the value
test('the code lacks an await', () => {
  const users = mock<any>('Users');
  when(users.find).resolves(null);
  const existing = users.find(1);
  if (existing !== null) throw new Error('It exists already.');
});

//! for any time, write expect.any(Date)
test('a rule leaves out a timestamp', () => {
  const save = mock.fn<any>('save');
  when(save).calledWith({ id: 1 });
  save({ id: 1, at: new Date() });
});
