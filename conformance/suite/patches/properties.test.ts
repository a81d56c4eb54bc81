// What a patch does to the property that it replaces, and what it refuses to replace.
import { callsOf, explain, getter, mock, patch, restore, sandbox, setter, when } from 'mockwright';
import { mock as dropIn } from 'mockwright/extended';
import { messageOf } from '../../support/helpers';
import { describe, expect, native, test } from '../../support/runner';

const real = () => 'real';
const fake = () => 'fake';
const fieldOf = (object: object, key: PropertyKey) => Object.getOwnPropertyDescriptor(object, key)!;

class Mailer {
  send() {
    return 'real';
  }
}

describe('a patched object goes by the name that the code has for it', () => {
  test.each<[string, () => any]>([
    ['globalThis', () => globalThis],
    ['Math', () => Math],
    ['JSON', () => JSON],
    ['console', () => console],
    ['Mailer', () => Mailer],
    ['Mailer', () => new Mailer()],
    ['Mailer', () => Mailer.prototype],
    ['object', () => ({ name: 'Ada' })],
    ['object', () => Object.create(null)],
    ['Function', () => () => {}],
  ])('%s (%#)', (name, make) => {
    expect(messageOf(() => patch(make(), 'missing')).split(',')[0]).toBe(
      `${name}.missing does not exist`,
    );
  });

  test('a global under a symbol keeps its globalThis', () => {
    const [global, key] = [globalThis as any, Symbol('hook')];
    global[key] = real;
    const message = messageOf(() => void when(patch(global, key)).once());
    delete global[key];
    expect(message).toContain('globalThis[Symbol(hook)] was expected once');
  });

  test('a call with no this is still a call to that object', () => {
    const host = { send: real };
    const send = patch(host, 'send');
    send();
    expect(callsOf(send)[0].target).toBe(host);
  });

  test('a number is a key', () => {
    const handlers = [real];
    when(patch(handlers, 0)).returns('ruled');
    expect([handlers[0](), callsOf(handlers[0])[0].member]).toEqual(['ruled', '0']);
  });
});

describe('a refusal says what to do', () => {
  test.each<[string, () => unknown]>([
    ['patch(object, key) needs an object first', () => patch(null as any, 'a')],
    ['getter(object, key) needs an object first', () => getter(null as any, 'a')],
    ['setter(object, key) needs an object first', () => setter(null as any, 'a')],
    ["Write it as a string: (Date, 'now').", () => patch(Date, null as any)],
    ['patch(object, key, options) has no option', () => patch(Date, 'now', { to: 1 } as any)],
    ['The option from needs a path or a RegExp', () => patch(Date, 'now', { from: '' })],
    ['restore(fn) needs a patch, but got', () => restore(real)],
    ["To drop a double's rules, write reset(double).", () => restore(mock.fn())],
    [
      'port is 80, and patch() replaces functions only',
      () => patch(mock<any>({ port: 80 }), 'port'),
    ],
    [
      'object.send is a mock function already, so the option from cannot apply',
      () => patch({ send: native.fn() }, 'send', { from: /a/ }),
    ],
    ['Check its spelling', () => patch(Mailer as any, 'sned')],
    ['Check its spelling', () => patch({ prototype: { send: real } } as any, 'send')],
  ])('%s (%#)', (words, misuse) => {
    expect(messageOf(misuse)).toContain(words);
  });

  const guarded = (target: object): any =>
    new Proxy(target, {
      defineProperty() {
        throw new Error('guarded');
      },
    });
  const store = () => ({ [Symbol('mobx administration')]: {}, save: real });

  test.each<[string, () => object]>([
    ['its own', () => ({ save: real })],
    ['one that it inherits', () => Object.create({ save: real })],
    ["a store's", store],
  ])("an object's own reason for guarding a member is passed on: %s", (_, make) => {
    expect(messageOf(() => patch(guarded(make()), 'save'))).toBe(
      'object.save cannot be patched: Error: guarded. Hand the code a double in its place, such as forward(mock(), object).',
    );
  });

  test('a locked MobX store has a remedy of its own', () => {
    expect(messageOf(() => patch(Object.freeze(store()), 'save'))).toMatch(
      /not configurable\. MobX locks .* safeDescriptors: false/,
    );
  });

  test('a getter that was refused leaves the patch of that member as it was', () => {
    const host = Object.seal({ send: real });
    sandbox(() => {
      when(patch(host, 'send')).returns('ruled');
      expect(() => getter(host, 'send')).toThrow('not configurable');
      expect(host.send()).toBe('ruled');
    });
    expect(host.send).toBe(real);
  });
});

describe("a module's exports", () => {
  const compiled = (field: PropertyDescriptor): any =>
    Object.defineProperty({ __esModule: true }, 'load', field);

  test.each<[string, () => any]>([
    ['tagged as a module', () => ({ [Symbol.toStringTag]: 'Module', load: real })],
    ['compiled to fixed getters', () => compiled({ get: () => real })],
    ['copied by an import of everything', () => ({ default: { load: real }, load: real })],
  ])('are refused if %s', (_, make) => {
    expect(messageOf(() => patch(make(), 'load')).replace(/\b(jest|vi)\./, 'runner.')).toBe(
      'load is an export of an ES module namespace, which cannot be patched. Mock the module, and give its ' +
        "function a rule: runner.mock('./module'); when(load).returns(…). For one of Node's own modules, patch " +
        "its default import: import fs from 'node:fs'.",
    );
  });

  test.each<[string, () => any]>([
    ['compiled to assignments', () => compiled({ value: real, writable: true })],
    [
      'compiled to getters that can change',
      () => compiled({ get: () => real, configurable: true }),
    ],
    ['compiled, and inherited', () => Object.create(compiled({ value: real }))],
    ['beside a default that lacks the member', () => ({ default: {}, load: real })],
    ['beside a default that has another', () => ({ default: { load: fake }, load: real })],
    ['beside a default that is text', () => ({ default: 'load', load: real })],
  ])('are patched if %s', (_, make) => {
    const exports = make();
    when(patch(exports, 'load')).returns('ruled');
    expect(exports.load()).toBe('ruled');
  });

  test('an undefined value is not taken for a copy of one that the default lacks', () => {
    const options = { default: {}, port: undefined as unknown };
    when(getter(options, 'port')).returns(80);
    expect(options.port).toBe(80);
  });

  test('a drop-in double of a module is no namespace', () => {
    const module = dropIn<any>({ [Symbol.toStringTag]: 'Module', port: 80 });
    when(getter(module, 'port')).returns(81);
    expect(module.port).toBe(81);
  });
});

describe('while a property is patched', () => {
  test('it is listed if it was, and not if it was inherited', () => {
    const host = Object.assign(Object.create({ inherited: real }), { own: real });
    patch(host, 'own');
    patch(host, 'inherited');
    patch(host, 'toString');
    expect([Object.keys(host), host.toString()]).toEqual([['own'], '[object Object]']);
  });

  test('a drop-in double has a member that nobody has read yet', () => {
    const api = dropIn<any>();
    when(getter(api, 'port')).returns(80);
    expect(api.port).toBe(80);
  });

  test("a drop-in double's reads are among its calls", () => {
    const api = dropIn<any>({ port: 80 });
    const read = getter(api, 'port');
    expect([api.port, callsOf(read).length, callsOf(api).length]).toEqual([80, 1, 1]);
    expect(explain(read)).toContain('port');
  });

  test('its function, reads and writes can be patched together, and ended in any order', () => {
    const host = { send: real };
    const [send, write] = [patch(host, 'send'), setter(host, 'send')];
    when(send).returns('ruled');
    expect(host.send()).toBe('ruled');
    const read = getter(host, 'send');
    expect([host.send(), callsOf(read).length]).toEqual(['ruled', 1]);
    restore(send);
    expect([host.send(), callsOf(read).length]).toEqual(['real', 2]);
    restore(read);
    host.send = fake;
    expect([host.send(), callsOf(write).length]).toEqual(['fake', 1]);
    restore(write);
    expect(fieldOf(host, 'send').value).toBe(fake);
  });

  test('a write to one that is read-only still throws', () => {
    const config = Object.defineProperty({} as any, 'port', { value: 80, configurable: true });
    getter(config, 'port');
    expect(() => (config.port = 81)).toThrow('Cannot assign to read-only property object.port');
    expect(config.port).toBe(80);
  });

  test("an heir's write stays with the heir", () => {
    const defaults = { port: 80 };
    const config = Object.create(defaults);
    getter(defaults, 'port');
    config.port = 81;
    expect([defaults.port, config.port]).toEqual([80, 81]);
  });

  test('an inherited value is followed until the object is given its own', () => {
    const defaults = { port: 80 };
    const config = Object.create(defaults);
    getter(config, 'port');
    defaults.port = 81;
    expect(config.port).toBe(81);
    config.port = 82;
    expect([defaults.port, config.port]).toEqual([81, 82]);
  });

  test('a native mock that was taken off by assignment does not come back at the end', () => {
    const host = { send: native.fn() as () => unknown };
    const before = fieldOf(host, 'send');
    sandbox(() => {
      getter(host, 'send');
      host.send = real;
    });
    expect(fieldOf(host, 'send')).toEqual({ ...before, value: real });
  });
});

describe('when other code redefines a patched property', () => {
  test('ending one of its two patches does not bring the other back', () => {
    const config = { port: 80 };
    sandbox(() => {
      const read = getter(config, 'port');
      setter(config, 'port');
      Object.defineProperty(config, 'port', { value: 81 });
      restore(read);
      expect(config.port).toBe(81);
    });
    expect(config.port).toBe(81);
  });

  test('ending the patch under it leaves the patch over it', () => {
    const host = { send: real };
    const under = patch(host, 'send');
    host.send = fake;
    const over = patch(host, 'send');
    restore(under);
    expect(patch(host, 'send')).toBe(over);
  });

  test('or deletes it, the patch ends quietly', () => {
    const host: { send?: () => string } = { send: real };
    sandbox(() => {
      patch(host, 'send');
      delete host.send;
    });
    expect(host).toEqual({});
  });

  /** What the property holds once other code has put back, after its end, what it saw of a patch. */
  function afterComeback(value: unknown, replace: (host: any, key: 'member') => unknown) {
    const host = { member: value };
    const seen = sandbox(() => (replace(host, 'member'), fieldOf(host, 'member')));
    Object.defineProperty(host, 'member', seen);
    sandbox(() => {});
    return { seen, now: fieldOf(host, 'member') };
  }

  test("a function's getter that comes back is taken out, since a spy may have wrapped it", () => {
    expect(afterComeback(real, getter).now.value).toBe(real);
  });

  test.each<[string, unknown, (host: any, key: 'member') => unknown]>([
    ['a patch', real, patch],
    ["a value's getter", 80, getter],
  ])('%s that ended untouched, and is put there on purpose, stays', (_, value, replace) => {
    const { seen, now } = afterComeback(value, replace);
    expect(now).toEqual(seen);
  });
});

describe('restore', () => {
  test('of an inherited patch holds, however often it is asked for', () => {
    const host = { send: real };
    const send = patch(host, 'send');
    when(send).returns('ruled');
    sandbox(() => {
      restore(send);
      restore(send);
      expect(host.send()).toBe('real');
    });
    expect(host.send()).toBe('ruled');
  });

  test("of an inner patch drops its rules, and leaves the outer one's", () => {
    const host = { send: real };
    when(patch(host, 'send')).returns('outer');
    sandbox(() => {
      when(patch(host, 'send')).returns('inner');
      restore(host.send);
      expect(host.send()).toBe('outer');
    });
  });
});

describe('a patch with from', () => {
  const clock = { now: real };
  const [here, elsewhere] = [/patches.properties/, /billing/];

  test('may match from the first letter of the path', () => {
    when(patch(clock, 'now', { from: /^/ })).returns('ruled');
    expect(clock.now()).toBe('ruled');
  });

  test('leaves the other callers to an outer patch that has none', () => {
    when(patch(clock, 'now')).returns('outer');
    sandbox(() => {
      when(patch(clock, 'now', { from: elsewhere })).returns('inner');
      expect(clock.now()).toBe('outer');
    });
  });

  test('does not leave them to one that was restored in between', () => {
    when(patch(clock, 'now', { from: here })).returns('outer');
    sandbox(() => {
      restore(clock.now);
      sandbox(() => {
        const now = patch(clock, 'now', { from: elsewhere });
        expect([clock.now(), callsOf(now).length]).toEqual(['real', 0]);
      });
    });
  });

  test('cannot move the rules of a patch that has none', () => {
    when(patch(clock, 'now')).returns('ruled');
    expect(() => patch(clock, 'now', { from: here })).toThrow(
      'object.now already has rules here for calls from anywhere, and patching it for calls from ' +
        '/patches.properties/ would move them. Patch it once, with a RegExp that matches both, or restore(fn) first.',
    );
  });

  test('does not take a call that has no caller', async () => {
    when(patch(clock, 'now', { from: elsewhere })).returns('ruled');
    const seen: unknown[] = [];
    const note = (outcome: unknown) => seen.push(outcome);
    void Promise.resolve().then(clock.now).then(note, note);
    for (let turn = 0; turn < 5; turn++) await null;
    expect(seen).toEqual(['real']);
  });
});

describe('a function that carries its own promisified form', () => {
  const CUSTOM = Symbol.for('nodejs.util.promisify.custom');
  function newShell() {
    const shell: any = { run: () => 'plain' };
    shell.run[CUSTOM] = async () => `promised ${shell.run()}`;
    return shell;
  }

  test('is the only kind whose patch carries one', () => {
    expect(CUSTOM in patch({ run: real }, 'run')).toBe(false);
  });

  test('may call the plain one from it', async () => {
    const shell = newShell();
    patch(shell, 'run');
    expect([await shell.run[CUSTOM](), callsOf(shell.run).length]).toEqual(['promised plain', 2]);
  });

  test('runs the plain one again after a rule has answered the other', async () => {
    const shell = newShell();
    when(patch(shell, 'run')).callsReal().byDefault();
    when(shell.run)
      .answers((done: any) => done(null, 'ruled'))
      .oneOff();
    expect([await shell.run[CUSTOM](), shell.run()]).toEqual(['ruled', 'plain']);
  });
});
