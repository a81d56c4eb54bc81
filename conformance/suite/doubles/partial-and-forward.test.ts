import { EventEmitter } from 'node:events';
import {
  callsOf,
  forward,
  getter,
  mock,
  partial,
  patch,
  sandbox,
  stub,
  UnexpectedCallError,
  UsageError,
  when,
} from 'mockwright';
import { Factory, withFactory } from 'mockwright/factory';
import { errorOf, messageOf, swallow } from '../../support/helpers';
import { describe, expect, test } from '../../support/runner';

class Invoice {
  #net: number;
  label = () => `total ${this.total()}`;
  constructor(net: number) {
    if (net < 0) throw new RangeError('negative');
    this.#net = net;
  }
  get net() {
    return this.#net;
  }
  rate(region = 'home') {
    return region === 'home' ? 0.5 : 0;
  }
  total() {
    return this.net * (1 + this.rate());
  }
}

describe('partial', () => {
  test('is a real instance, whose calls to itself meet the rules', () => {
    const invoice = partial(Invoice, 100);
    expect([invoice instanceof Invoice, invoice.constructor, invoice.label()]).toEqual([
      true,
      Invoice,
      'total 150',
    ]);
    when(invoice.rate).returns(1).once();
    expect(invoice.label()).toBe('total 200');
    expect(callsOf(invoice).map(({ member }) => member)).toEqual([
      'label',
      'total',
      'rate',
      'label',
      'total',
      'rate',
    ]);
    expect(new Invoice(100).total()).toBe(150);
  });

  test('once a member has a rule, other calls to it fail, unless callsReal lets them through', () => {
    const invoice = partial(Invoice, 100);
    when(invoice.rate).calledWith('abroad').returns(9);
    expect(errorOf(() => invoice.total())).toBeInstanceOf(UnexpectedCallError);
    when(invoice.rate).callsReal().byDefault();
    expect([invoice.total(), invoice.rate('abroad')]).toEqual([150, 9]);
  });

  test('a rule with no answer runs the real code', () => {
    const invoice = partial(Invoice, 100);
    when(invoice.rate).once();
    expect(invoice.total()).toBe(150);
  });

  test('arrow fields and accessors take rules', () => {
    const invoice = partial(Invoice, 100);
    when(getter(invoice, 'net')).returns(10);
    when(invoice.label).returns('ruled');
    expect([invoice.total(), invoice.label()]).toEqual([15, 'ruled']);
  });

  test('a method that the constructor binds or hands out meets the rules, as one call', () => {
    class Listener {
      name = 'real';
      constructor(events: EventEmitter) {
        this.handle = this.handle.bind(this);
        events.on('event', this.handle);
      }
      handle() {
        return this.name;
      }
    }
    const events = new EventEmitter();
    const listener = partial(Listener, events);
    when(listener.handle).twice();
    events.emit('event');
    expect((0, listener.handle)()).toBe('real');
  });

  test('an abstract method takes rules, and an unset field stays undefined', () => {
    abstract class Job {
      abstract step(): string;
      run() {
        return this.hook ? this.hook() : this.step(); // `hook` is never set
      }
    }
    const job = partial(Job);
    expect(messageOf(() => job.run())).toContain('Job.step() matches no rule');
    when(job.step).returns('stepped');
    expect(job.run()).toBe('stepped');
  });

  test('a class that freezes itself, sets its prototype or extends a built-in', () => {
    class Frozen {
      constructor() {
        Object.freeze(this);
      }
      value() {
        return 1;
      }
    }
    class Failure extends Error {
      constructor() {
        super();
        Object.setPrototypeOf(this, Failure.prototype);
      }
      value() {
        return 1;
      }
    }
    class Registry extends Map {
      value() {
        return this.size;
      }
    }
    for (const double of [partial(Frozen), partial(Failure), partial(Registry)]) {
      when(double.value).returns(2);
      expect(double.value()).toBe(2);
    }
    expect(partial(Registry).set(1, 1).value()).toBe(1);
  });

  test('a later patch of the class reaches it', () => {
    const invoice = partial(Invoice, 100);
    when(patch(Invoice.prototype, 'rate')).returns(0);
    expect(invoice.total()).toBe(100);
  });

  test('it compares with data, but with no other double', () => {
    class Point {
      x = 1;
    }
    expect(partial(Point)).toMatchObject({ x: 1 });
    expect(partial(Point)).not.toEqual(partial(Point));
  });

  test('bare runs no constructor', () => {
    class Cart {
      items: string[];
      constructor() {
        throw new Error('ran');
      }
      count() {
        return this.items.length;
      }
    }
    const cart = partial.bare(Cart, { items: ['a'] });
    expect([cart instanceof Cart, cart.count()]).toEqual([true, 1]);
    expect(cart.count).toHaveBeenCalledTimes(1);
  });

  test("a constructor's error gets out, and what is no class is refused", () => {
    expect(() => partial(Invoice, -1)).toThrow(RangeError);
    expect(() => partial(new Invoice(1) as any)).toThrow(/needs a class.*patch\(object, key\)/);
    expect(() => partial.bare(undefined as any)).toThrow(UsageError);
  });
});

describe('forward', () => {
  test('backs a double with any object, which is not changed', () => {
    const target = new Map([['a', 1]]);
    const double = mock<any>('Cache');
    expect(forward(double, target)).toBe(double);
    when(double.delete).returns(false);
    expect([double.get('a'), double.delete('a'), double.size]).toEqual([1, false, 1]);
    double.size = 5;
    expect([double.size, target.size, Reflect.ownKeys(target)]).toEqual([5, 1, []]);
    expect(double.get).toHaveBeenCalledWith('a');
  });

  test('a target that lacks the method fails the test, even if swallowed', () => {
    expect(messageOf(() => swallow(forward(mock<any>('Cache'), {}).flush))).toContain(
      'Cache.flush was called, but the target given to forward() has no method flush.',
    );
  });

  test('ends with its sandbox', () => {
    const double = stub<any>();
    sandbox(() => expect(forward(double, { get: () => 1 }).get()).toBe(1));
    expect(double.get()).toBeUndefined();
  });

  test('works on partials and deep doubles', () => {
    expect(forward(partial(Invoice, 100), { rate: () => 2 }).total()).toBe(300);
    const db = forward(mock.deep<any>(), { user: { count: () => 3 } });
    expect(db.user.count()).toBe(3);
    expect(db.user.count).toHaveBeenCalledTimes(1);
  });

  test('bad input', () => {
    const double = mock<any>();
    expect(() => forward({}, {})).toThrow(/a double first/);
    expect(() => forward(double, null as any)).toThrow(/an object as its target/);
    expect(() => forward(double, double)).toThrow(/with itself/);
  });
});

describe.each([
  ['Factory', Factory],
  ['withFactory', withFactory(EventEmitter)],
])('a class that makes its own mailer, through %s', (_, Base) => {
  class Mailer {
    constructor(readonly host: string) {}
    send(to: string) {
      return `${this.host} sent to ${to}`;
    }
  }
  class Signup extends Base {
    run(to: string) {
      return this.createNew(Mailer, 'smtp').send(to);
    }
  }

  test('added instances come back in order, then real ones', () => {
    const signup = new Signup();
    signup.addInstance(Invoice, mock(Invoice));
    for (const name of ['first', 'second'])
      signup.addInstance(Mailer, mock(Mailer, { send: () => name }));
    expect(new Signup().run('Bo')).toBe('smtp sent to Bo');
    expect([signup.run('Ada'), signup.run('Ada'), signup.run('Ada')]).toEqual([
      'first',
      'second',
      'smtp sent to Ada',
    ]);
  });

  test('a rule on createNew', () => {
    const [signup, mailer] = [partial(Signup), mock(Mailer)];
    when(signup.createNew).calledWith(Mailer, 'smtp').returns(mailer).once();
    when(mailer.send).calledWith('Ada').returns('ruled').once();
    expect(signup.run('Ada')).toBe('ruled');
  });

  test('what is no class is refused', () => {
    expect(() => new Signup().createNew(undefined as any)).toThrow(/needs a class first/);
    expect(() => new Signup().addInstance(undefined as any, {})).toThrow(/needs a class first/);
  });
});
