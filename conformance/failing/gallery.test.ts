// Mistakes that people really make, each with the whole of what Mockwright says about it.
import { arg, configure, inOrder, mock, partial, patch, stub, untilCalled, when } from 'mockwright';
import { mock as dropIn, mockDeep, mockReset } from 'mockwright/extended';
import { sleep, swallow } from '../support/helpers';
import { afterEach, describe, expect, test } from '../support/runner';
import {
  cheapest,
  Circle,
  greet,
  nameOf,
  Rates,
  Square,
  titleOf,
  total,
  visitorOf,
} from '../support/src/shop';

describe('a strict double', () => {
  //!says UnexpectedCallError: Notifier.sms("ada", "Welcome") matches no rule.
  //!says
  //!says Notifier.email is owed a call with these arguments (@rule1). The code called Notifier.sms in its place: fix the code, or the rule.
  test('the wrong sibling is called', () => {
    const notifier = mock<any>('Notifier');
    when(notifier.email).calledWith('ada', 'Welcome').once(); // @rule1
    notifier.sms('ada', 'Welcome');
  });

  //!says VerificationError: 1 expectation failed.
  //!says
  //!says 1) Notifier.sms("ada", "Welcome") matches no rule.
  //!says
  //!says    Notifier.email is owed a call with these arguments (@rule2). The code called Notifier.sms in its place: fix the code, or the rule.
  //!says
  //!says    The error thrown then, at @call1, was caught by the code under test.
  test('the wrong sibling is called, and the error swallowed', () => {
    const notifier = mock<any>('Notifier');
    when(notifier.email).calledWith('ada', 'Welcome').once(); // @rule2
    swallow(() => notifier.sms('ada', 'Welcome')); // @call1
  });

  //!says UnexpectedCallError: Users.find(1) matches no rule.
  //!says
  //!says Another double, also named Users, has a rule for this call: Users.find(1) (@rule3). Hand that double to the code under test, or put the rule on the one that it has.
  test('another double is injected', () => {
    const [ruled, injected] = [mock<any>('Users'), mock<any>('Users')];
    when(ruled.find).calledWith(1).returns('Ada').once(); // @rule3
    injected.find(1);
  });

  //!says VerificationError: 1 expectation failed.
  //!says
  //!says 1) Users.remove(1) was expected once and was not called (@rule4).
  //!says    Another double, also named Users, got the call Users.remove(1). Hand this double to the code under test, or put the rule on the one that it has.
  test('a stub of the same name is injected', () => {
    const [ruled, injected] = [mock<any>('Users'), stub<any>('Users')];
    when(ruled.remove).calledWith(1).once(); // @rule4
    injected.remove(1);
  });

  //!says VerificationError: 1 expectation failed.
  //!says
  //!says 1) Users.remove("1") matches no rule.
  //!says
  //!says    Closest rule (@rule5): Users.remove(1), once, not yet called
  //!says      argument 1: expected 1, received "1"
  //!says
  //!says    Fix the code or the rule. If both are right, add a rule for this call.
  //!says
  //!says    The error thrown then, at @call2, was caught by the code under test.
  test('one argument is wrong, and the error swallowed', () => {
    const users = mock<any>('Users');
    when(users.remove).calledWith(1).once(); // @rule5
    swallow(() => users.remove('1')); // @call2
  });

  //!says TooManyCallsError: Mailer.send("ada") was called at @call3, but was expected twice (@rule6).
  //!says That rule, Mailer.send, had already taken 2 calls.
  //!says   1. Mailer.send("ada")
  //!says   2. Mailer.send("bo")
  //!says
  //!says If the code is right to call it again, raise the count.
  test('one call is too many', () => {
    const mailer = mock<any>('Mailer');
    when(mailer.send).twice(); // @rule6
    for (const to of ['ada', 'bo', 'ada']) mailer.send(to); // @call3
  });

  //!says TooManyCallsError: Ids.next() was called at @call4, but was expected once (@rule7).
  //!says That rule, Ids.next, had already taken 1 call.
  //!says   1. Ids.next()
  //!says
  //!says The general rule Ids.next (@rule8) does not take over from a limited rule that overrides it. For "first this, then that", write the limited rule first, and the general one after it:
  //!says   when(fn).returns(…).once();
  //!says   when(fn).returns(…);
  //!says To answer the next call and then step aside, owing nothing, write when(fn).returns(…).oneOff().
  test('once() is used for a one-off answer', () => {
    const ids = mock<any>('Ids');
    when(ids.next).returns(0); // @rule8
    when(ids.next).returns(1).once(); // @rule7
    expect([ids.next(), ids.next()]).toEqual([1, 0]); // @call4
  });

  //!says UnexpectedCallError: Orders.save({"customer": {"id": 1, "tier": "silver"}, "id": 7, "total": 5}) matches no rule.
  //!says
  //!says Closest rule (@rule9): Orders.save(arg.like({"customer": {"tier": "gold"}, "total": 5})), not yet called
  //!says   argument 1.customer.tier: expected "gold", received "silver"
  //!says
  //!says Fix the code or the rule. If both are right, add a rule for this call.
  test('arg.like misses by one field', () => {
    const orders = mock<any>('Orders');
    when(orders.save).calledWith(arg.like({ customer: { tier: 'gold' }, total: 5 })); // @rule9
    orders.save({ id: 7, customer: { id: 1, tier: 'silver' }, total: 5 });
  });

  //!says UnexpectedCallError: Orders.save({"id": 7, "status": "open"}) matches no rule.
  //!says
  //!says Closest rule (@rule10): Orders.save(ObjectContaining {"status": "paid"}), not yet called
  //!says   argument 1.status: expected "paid", received "open"
  //!says
  //!says Fix the code or the rule. If both are right, add a rule for this call.
  test('objectContaining misses by one field', () => {
    const orders = mock<any>('Orders');
    when(orders.save).calledWith(expect.objectContaining({ status: 'paid' })); // @rule10
    orders.save({ id: 7, status: 'open' });
  });

  //!says UnexpectedCallError: Cache.put({"id": 1}) matches no rule.
  //!says
  //!says Closest rule (@rule11): Cache.put(arg.same({"id": 1})), not yet called
  //!says   argument 1: expected arg.same({"id": 1}), received a value that is equal, but another object (without arg.same, an equal one would do)
  //!says
  //!says Fix the code or the rule. If both are right, add a rule for this call.
  test('arg.same gets a copy', () => {
    const [cache, user] = [mock<any>('Cache'), { id: 1 }];
    when(cache.put).calledWith(arg.same(user)); // @rule11
    cache.put({ ...user });
  });

  //!says UnexpectedCallError: Canvas.draw({"side": 2}) matches no rule.
  //!says
  //!says Closest rule (@rule12): Canvas.draw({"radius": 2}), not yet called
  //!says   argument 1: expected an instance of Circle, received an instance of Square
  //!says   argument 1.radius: expected 2, received undefined
  //!says   argument 1.side: expected undefined, received 2
  //!says
  //!says Fix the code or the rule. If both are right, add a rule for this call.
  test('an instance of another class comes', () => {
    const canvas = mock<any>('Canvas');
    when(canvas.draw).calledWith(new Circle(2)); // @rule12
    canvas.draw(new Square(2));
  });

  //!says UnexpectedCallError: Logger.error([TypeError: bad id]) matches no rule.
  //!says
  //!says Closest rule (@rule13): Logger.error(Any<RangeError>), not yet called
  //!says   argument 1: expected an instance of RangeError, received an instance of TypeError
  //!says
  //!says Fix the code or the rule. If both are right, add a rule for this call.
  test('expect.any gets an instance of another class', () => {
    const logger = mock<any>('Logger');
    when(logger.error).calledWith(expect.any(RangeError)); // @rule13
    logger.error(new TypeError('bad id'));
  });

  //!says UnexpectedCallError: Db.query("SELECT id\nFROM user\nWHERE active") matches no rule.
  //!says
  //!says Closest rule (@rule14): Db.query("SELECT id\nFROM users\nWHERE active"), not yet called
  //!says   argument 1 differs at character 20:
  //!says     | - Expected
  //!says     | + Received
  //!says     |   SELECT id
  //!says     | - FROM users
  //!says     | + FROM user
  //!says     |   WHERE active
  //!says
  //!says Fix the code or the rule. If both are right, add a rule for this call.
  test('one line of a text differs', () => {
    const db = mock<any>('Db');
    when(db.query).calledWith('SELECT id\nFROM users\nWHERE active'); // @rule14
    db.query('SELECT id\nFROM user\nWHERE active');
  });

  //!says UnexpectedCallError: Orders.save({…}) matches no rule.
  //!says
  //!says Closest rule (@rule15): Orders.save({…}), not yet called
  //!says   argument 1.lines[2].count: expected 3, received 4
  //!says
  //!says Fix the code or the rule. If both are right, add a rule for this call.
  //!says
  //!says The call, with its values: Orders.save({"id": 7, "lines": [{"count": 1, "item": "tea"}, {"count": 2, "item": "tea"}, {"count": 4, "item": "tea"}], "note": "Leave it at the door. Leave it at the door. Leave it at the door. "})
  //!says
  //!says The rule, with its values: Orders.save({"id": 7, "lines": [{"count": 1, "item": "tea"}, {"count": 2, "item": "tea"}, {"count": 3, "item": "tea"}], "note": "Leave it at the door. Leave it at the door. Leave it at the door. "})
  test('one field of a large argument differs', () => {
    const orders = mock<any>('Orders');
    const order = (last: number) => ({
      id: 7,
      note: 'Leave it at the door. '.repeat(3),
      lines: [1, 2, last].map((count) => ({ item: 'tea', count })),
    });
    when(orders.save).calledWith(order(3)); // @rule15
    orders.save(order(4));
  });

  //!says VerificationError: 1 expectation failed.
  //!says
  //!says 1) Orders.save({"status": "paid"}) was expected once and was not called (@rule16).
  //!says    Orders.save({"status": "paid"}) matches it now, but did not at the time: an argument changed after the call. If the code should not pass it before that change, fix the code. To see and compare arguments as they were, write configure({ copyArguments: true }).
  //!says    Orders.save had 1 call in all:
  //!says      Orders.save({"status": "paid"})
  test('an argument is changed after the call', () => {
    const [orders, order] = [mock<any>('Orders'), { status: 'open' }];
    when(orders.save).calledWith({ status: 'paid' }).once(); // @rule16
    when(orders.save).byDefault();
    orders.save(order);
    order.status = 'paid';
  });

  //!says UnexpectedCallError: Http.get("/users", {"retry": true}) matches no rule.
  //!says
  //!says Closest rule (@rule17): Http.get("/users"), not yet called
  //!says   expected 1 argument, received 2 (arg.rest() allows further ones)
  //!says
  //!says Fix the code or the rule. If both are right, add a rule for this call.
  test('an optional argument is forgotten', () => {
    const http = mock<any>('Http');
    when(http.get).calledWith('/users'); // @rule17
    http.get('/users', { retry: true });
  });

  //!says UnexpectedCallError: Users.count() matches no rule.
  //!says
  //!says Users.count has no rules here. Add one, such as when(users.count).returns(…), or use stub in place of mock if its calls do not matter.
  test('a member has no rule', () => {
    mock<any>('Users').count();
  });

  //!says UnexpectedCallError: Config.port was used as a string, but it has no value.
  //!says
  //!says A member that no class shows is taken for a method. Give it a value, as in mock(…, { port: … }), or a rule: when(getter(config, "port")).returns(…).
  test('a property has no value', () => {
    expect(`localhost:${mock<any>('Config').port}`).toBe('localhost:80');
  });

  //!says VerificationError: 1 expectation failed.
  //!says
  //!says 1) Mailer.send was expected once and was not called (@rule18).
  //!says    Mailer.send had 1 call in all:
  //!says      Mailer.send("ada")
  //!says    1 call came before the rule was made. Write the rule first, or check past calls with expect().
  test('the rule comes after the call', () => {
    const mailer = mock<any>('Mailer', { send() {} });
    mailer.send('ada');
    when(mailer.send).once(); // @rule18
  });

  //!says VerificationError: 1 expectation failed.
  //!says
  //!says 1) Db.drop("users") was called at @call5, but was expected never (@rule19).
  //!says    The error thrown then was caught by the code under test.
  test('a forbidden call is swallowed', () => {
    const db = mock<any>('Db');
    when(db.drop).never(); // @rule19
    swallow(() => db.drop('users')); // @call5
  });

  //!says OutOfOrderError: Db.commit() was called at @call6 before Db.insert, which must come first (@rule20).
  //!says
  //!says Expected order:
  //!says   1. Db.insert, at least once, not yet called (@rule20)
  //!says   2. Db.commit, at least once, not yet called (@rule20)
  test('the calls come in the wrong order', () => {
    const db = mock<any>('Db');
    inOrder(when(db.insert), when(db.commit)); // @rule20
    db.commit(); // @call6
  });

  //!says UnexpectedCallError: Rates.of("USD") matches no rule.
  //!says
  //!says Closest rule (@rule21): Rates.of("EUR"), not yet called
  //!says   argument 1: expected "EUR", received "USD"
  //!says
  //!says Fix the code or the rule. To let other calls reach the real code, add when(rates.of).callsReal().byDefault().
  test('a patch meets a call that its rule does not cover', () => {
    const rates = partial(Rates);
    when(patch(rates, 'of')).calledWith('EUR').resolves(1); // @rule21
    void rates.of('USD');
  });

  //!says UnexpectedCallError: Users.save(null) could not be compared with its rules: that threw TypeError: Cannot read properties of null (reading 'age')
  //!says
  //!says Rules:
  //!says   Users.save(arg.where(isAdult)) (@rule22)
  //!says
  //!says If the code should not pass that, fix the code. If a predicate threw, make it return false for such an argument. If a getter of the argument threw, compare with arg.same(object), which reads nothing.
  test('a predicate throws', () => {
    const users = mock<any>('Users');
    const isAdult = (user: any) => user.age >= 18;
    when(users.save).calledWith(arg.where(isAdult)); // @rule22
    users.save(null);
  });

  //!says VerificationError: 1 expectation failed.
  //!says
  //!says 1) Mailer.send was not called before the test ended (@rule23). Nothing waited for it: put await before that untilCalled().
  //!says    No call came.
  test('a wait is not awaited', () => {
    void untilCalled(stub<any>('Mailer').send); // @rule23
  });

  //!says VerificationError: 1 expectation failed.
  //!says
  //!says 1) The rule for Users.find(2) took no call (@rule24), and unusedRules is 'fail'. Remove it, or mark it byDefault().
  test('a rule is dead', () => {
    configure({ unusedRules: 'fail' });
    when(stub<any>('Users').find).calledWith(2).returns('Bo'); // @rule24
  });
});

describe('a lenient double', () => {
  //!says Mockwright note: Users.find(1) returned undefined just before this error, since it had no answer. Give it one: when(users.find).returns(…), or resolves(…) for a promise.
  test('a call has no answer, and a logger is called after it', async () => {
    await greet(stub<any>('Users'), stub<any>('Logger'), 1);
  });

  //!says Mockwright note: Users.find("1") returned undefined just before this error, since no rule took it. Closest rule (@rule25): Users.find(1)
  //!says   argument 1: expected 1, received "1"
  //!says Fix the code or the rule.
  test('a rule misses by an argument, and the result is read', async () => {
    const users = stub<any>('Users');
    when(users.find).calledWith(1).resolves({ name: 'Ada' }); // @rule25
    await greet(users, stub<any>('Logger'), '1');
  });

  //!says Mockwright note: Prices.of({"item": "tea", "size": "small"}) returned undefined, since no rule took it. Closest rule (@rule26): Prices.of({"item": "tea", "size": "large"})
  //!says   argument 1.size: expected "large", received "small"
  //!says Fix the code or the rule.
  test('a rule misses by an argument, and an assertion fails', () => {
    const prices = stub<any>('Prices');
    when(prices.of).calledWith({ item: 'tea', size: 'large' }).returns(3); // @rule26
    expect(prices.of({ item: 'tea', size: 'small' })).toBe(3);
  });

  //!says Mockwright note: Users.byId(1) returned undefined just before this error, since it had no answer. Give it one: when(users.byId).returns(…), or resolves(…) for a promise.
  test('the result is handed to another function', () => {
    titleOf(stub<any>('Users'), 1);
  });

  //!says Mockwright note: Users.guest() returned undefined just before this error, since it had no answer. Give it one: when(users.guest).returns(…), or resolves(…) for a promise.
  test('the result is one of two, and another call follows', () => {
    visitorOf(stub<any>('Users'), 0);
  });

  //!says Mockwright note: Files.read("a.md") returned undefined, since no rule took it. Files.cachedRead has a rule for these arguments (@sibling), which took no call. If the code called Files.read in its place, fix the code, or the rule.
  test('the wrong sibling is called, and an assertion fails', () => {
    const files = stub<any>('Files');
    when(files.cachedRead).calledWith('a.md').returns('text'); // @sibling
    expect(files.read('a.md')).toBe('text');
  });

  //!says (nothing)
  test('the fault is in the code, which tried one key and fell back on another', () => {
    const settings = stub<any>('Settings');
    when(settings.get).calledWith('default').returns(3);
    expect(settings.get('own') ?? settings.get('default')).toBe(4);
  });

  //!says Mockwright note: Cart.items() returned undefined just before this error, since it had no answer. Give it one: when(cart.items).returns(…), or resolves(…) for a promise.
  test('the result is iterated', () => {
    total(stub<any>('Cart'));
  });

  //!says Mockwright note: The rule Prices.of("tea") (@rule27) took no call, since the later, more general rule Prices.of (@rule28) took the calls that it matches. Write the general rule first, or mark it byDefault().
  test('a later, general rule takes the calls', () => {
    const prices = stub<any>('Prices');
    when(prices.of).calledWith('tea').returns(3); // @rule27
    when(prices.of).returns(0); // @rule28
    expect(prices.of('tea')).toBe(3);
  });

  //!says Mockwright note: Rates.of is async, but its rule (@rule29) answers with no promise. Write resolves(…) in place of returns(…).
  test('an async method is given returns', () => {
    const rates = stub(Rates);
    when(rates.of).returns(1 as any); // @rule29
    void rates.of('EUR').then(Math.round);
  });

  const mailer = stub<any>('Mailer');
  let release: () => void;
  test('a test forgets an await', () => {
    void new Promise<void>((resolve) => (release = resolve)).then(() => mailer.send('ada')); // @stray
  });

  //!says Mockwright note: Mailer.send("ada") was called at @stray, from "a lenient double > a test forgets an await", which had ended, and counted for this test. Is an await missing there?
  test('and its call lands in the next', async () => {
    release();
    await sleep();
    expect(mailer.send).not.toHaveBeenCalled();
  });

  //!says (nothing)
  test('the fault is in the code, and only a logger was called', () => {
    stub<any>('Logger').info('starting');
    nameOf(undefined);
  });

  //!says (nothing)
  test('the fault is in the code, and a result was not used', () => {
    cheapest(stub<any>('Metrics'), []);
  });

  //!says (nothing)
  test('an assertion fails, and every rule did its work', () => {
    const prices = stub<any>('Prices');
    when(prices.of).returns(3);
    prices.audit();
    expect(prices.of('tea')).toBe(4);
  });
});

describe('a drop-in double', () => {
  const users = dropIn<any>();
  afterEach(() => mockReset(users));

  //!says Mockwright note: users.find(1) returned undefined just before this error, since it had no answer. Give it one: users.find.mockReturnValue(…), or mockResolvedValue(…) for a promise.
  test('a call has no answer', async () => {
    await greet(users, dropIn<any>(), 1);
  });

  //!says Mockwright note: prisma.user.findUnique({"where": {"id": "1"}}) returned undefined just before this error, since no rule took it. Closest rule (@rule30): prisma.user.findUnique({"where": {"id": 1}})
  //!says   argument 1.where.id: expected 1, received "1"
  //!says Fix the code or the rule.
  test('calledWith misses by one field', async () => {
    const prisma = mockDeep<any>();
    prisma.user.findUnique.calledWith({ where: { id: 1 } }).mockResolvedValue({ name: 'Ada' }); // @rule30
    const user = await prisma.user.findUnique({ where: { id: '1' } });
    expect(user.name).toBe('Ada');
  });

  //!says Mockwright note: users.find(2) returned undefined just before this error, since no rule took it. The answers for it were used up by earlier calls; the last was given at @rule31. If the code is right to call it again, add one.
  test('the Once answers run out', async () => {
    users.find.mockResolvedValueOnce({ name: 'Ada' }); // @rule31
    for (const id of [1, 2]) await greet(users, dropIn<any>(), id);
  });

  //!says Mockwright note: users.count("active") (@rule32) took no call, since the mockReturnValue at @rule33 takes the calls in its place. Replace that mockReturnValue with when(users.count).returns(…).byDefault().
  test('mockReturnValue hides a calledWith', () => {
    users.count.mockReturnValue(0); // @rule33
    users.count.calledWith('active').mockReturnValue(5); // @rule32
    expect(users.count('active')).toBe(5);
  });

  //!says VerificationError: 1 expectation failed.
  //!says
  //!says 1) users.remove(1, {"soft": true}) was expected once and was not called (@rule34).
  //!says    Closest call: users.remove(1, {"soft": false})
  //!says      argument 2.soft: expected true, received false
  //!says    Fix the code or the rule.
  //!says    users.remove had 1 call in all:
  //!says      users.remove(1, {"soft": false})
  test('a count misses by an argument', () => {
    when(users.remove).calledWith(1, { soft: true }).once(); // @rule34
    users.remove(1, { soft: false });
  });

  //!says VerificationError: 1 expectation failed.
  //!says
  //!says 1) users.archive(1) was expected once and was not called (@rule35).
  //!says    The code called users.remove with these arguments. If that was in its place, fix the code, or the rule.
  test('a count is met by the wrong sibling', () => {
    when(users.archive).calledWith(1).once(); // @rule35
    users.remove(1);
  });
});
