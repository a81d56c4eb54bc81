// Whose calls meet a patch, as far as that takes Node and Vitest to show.
import os from 'node:os';
import * as osExports from 'node:os';
import { promisify } from 'node:util';
import { runInThisContext } from 'node:vm';
import { callsOf, getter, patch, sandbox, when } from 'mockwright';
import { messageOf } from '../../support/helpers';
import { afterEach, describe, expect, native, test } from '../../support/runner';

afterEach(() => void native.unstubAllGlobals());

/** Has the runner call a function, which must return something truthy. */
const callAsRunner = (fn: () => unknown) => expect({}).toSatisfy(fn as never);

describe("the runner's call reaches the real function", () => {
  test.each(['Date', 'performance', 'console'])('of a %s that other code put in place', (name) => {
    const standIn = Object.assign(Object.create((globalThis as any)[name]), { probe: () => true });
    native.stubGlobal(name, standIn);
    when(patch(standIn, 'probe')).throws('ruled');
    callAsRunner(standIn.probe);
    expect(() => standIn.probe()).toThrow('ruled');
  });

  test('of native code, whatever object holds it', () => {
    const maths = { random: Math.random };
    when(patch(maths, 'random')).throws('ruled');
    callAsRunner(maths.random);
    expect(() => maths.random()).toThrow('ruled');
  });
});

test("a native mock's own work does not meet the patches of the language", () => {
  const counts = sandbox(() => {
    const patches = [
      patch(Object, 'defineProperty'),
      patch(Reflect, 'construct'),
      patch(Array.prototype, 'push'),
    ];
    const Made: any = native.fn(function () {});
    new Made();
    return patches.map((each) => callsOf(each).length);
  });
  expect(counts).toEqual([0, 0, 0]);
});

test("a native mock's own work does not meet the getter of a global", () => {
  const Made: any = native.fn(function () {});
  const count = sandbox(() => {
    const read = getter(globalThis, 'Reflect');
    new Made();
    return callsOf(read).length;
  });
  expect(count).toBe(0);
});

// vmThreads gives the tests a realm of their own, and copies of the exports.
const isNodesRealm = os instanceof Object;

test.runIf(isNodesRealm)(
  "a patch reaches the named exports of Node's modules, and leaves them",
  () => {
    const real = osExports.hostname;
    sandbox(() => {
      when(patch(os, 'hostname')).returns('ruled');
      expect(osExports.hostname()).toBe('ruled');
    });
    expect(osExports.hostname).toBe(real);
  },
);

describe('from', () => {
  test('looks past util.promisify for the caller', async () => {
    const host = { load: (done: (error: null, value: string) => void) => done(null, 'real') };
    when(patch(host, 'load', { from: /callers\.vitest/ })).answers((done) => done(null, 'ruled'));
    expect(await promisify(host.load)()).toBe('ruled');
  });

  test('matches a Windows path by forward slashes', () => {
    const clock = { now: () => 'real' };
    const bill = runInThisContext('(clock) => clock.now()', { filename: 'C:\\src\\billing.js' });
    when(patch(clock, 'now', { from: /src\/billing/ })).returns('ruled');
    expect([bill(clock), clock.now()]).toEqual(['ruled', 'real']);
  });

  test('a path that names nothing is refused with the remedy', () => {
    expect(messageOf(() => patch(Date, 'now', { from: 'nowhere' }))).toMatch(
      /would take no call\. Give a path from the working directory, or a RegExp\.$/,
    );
  });
});

test('process goes by its name', () => {
  expect(messageOf(() => patch(process as any, 'missing'))).toMatch(/^process\.missing /);
});

test("a patch of one of Node's modules does not pass other people's spies on to named imports", () => {
  const real = osExports.hostname;
  const spy = native.spyOn(os, 'hostname');
  sandbox(() => patch(os, 'tmpdir'));
  spy.mockRestore();
  expect(osExports.hostname).toBe(real);
});
