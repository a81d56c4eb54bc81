// Fake timers that start after a patch become its real code.
import { callsOf, patch, sandbox, when } from 'mockwright';
import { messageOf, swallow } from '../../support/helpers';
import { afterEach, expect, native, test } from '../../support/runner';

native.useRealTimers();
const real = { setTimeout, Date, now: Date.now };
const current = () => ({ setTimeout, Date, now: Date.now });
afterEach(() => void native.useRealTimers());

test.each<[string, () => unknown, () => unknown]>([
  ['setTimeout', () => patch(globalThis, 'setTimeout'), () => setTimeout(() => {}, 1)],
  ['Date.now', () => patch(Date, 'now'), () => Date.now()],
  ['Date', () => patch(globalThis, 'Date'), () => new Date()],
])('never() on %s still holds', (_, make, call) => {
  const message = messageOf(() => {
    when(make() as any).never();
    native.useFakeTimers();
    swallow(call);
    native.useRealTimers();
  });
  expect(message).toContain('expected never');
  expect(current()).toEqual(real);
});

test('a call that no rule answers reaches the fake', () => {
  const timer = patch(globalThis, 'setTimeout');
  native.useFakeTimers();
  const done = native.fn();
  setTimeout(done, 5000);
  native.advanceTimersByTime(5000);
  expect([callsOf(timer).length, done.mock.calls.length]).toEqual([1, 1]);
});

test('fake timers outlast the patch, and the real ones come back after both', () => {
  sandbox(() => {
    patch(globalThis, 'setTimeout');
    patch(Date, 'now');
    native.useFakeTimers();
  });
  const [start, done] = [Date.now(), native.fn()];
  setTimeout(done, 5000);
  native.advanceTimersByTime(5000);
  expect([Date.now() - start, done.mock.calls.length]).toEqual([5000, 1]);

  native.useRealTimers();
  sandbox(() => {});
  expect(current()).toEqual(real);
});

test('the statics of a patched Date follow the fake clock', () => {
  patch(globalThis, 'Date');
  native.useFakeTimers({ now: 1000 });
  expect([Date.now(), new Date().getTime()]).toEqual([1000, 1000]);
  native.useRealTimers();
  expect(Date.now()).toBeGreaterThan(1000);
});

test('Date.now, patched before and under fake timers, is one patch that outlasts them', () => {
  const outer = patch(Date, 'now');
  const message = messageOf(() => {
    native.useFakeTimers();
    expect(patch(Date, 'now')).toBe(outer);
    when(Date.now).never();
    native.useRealTimers();
    swallow(() => Date.now());
  });
  expect(message).toContain('expected never');
});

test('a patch of Date.now leaves the global Date as it was, also once fake timers have been used', () => {
  native.useFakeTimers();
  native.useRealTimers();
  const before = Object.getOwnPropertyDescriptor(globalThis, 'Date');
  sandbox(() => patch(Date, 'now'));
  expect(Object.getOwnPropertyDescriptor(globalThis, 'Date')).toEqual(before);
});

test('the fake stays behind a patch when other code swaps the function for a moment', () => {
  patch(globalThis, 'setTimeout');
  native.useFakeTimers();
  const saved = setTimeout;
  globalThis.setTimeout = real.setTimeout;
  globalThis.setTimeout = saved;

  setTimeout(() => {}, 5000);
  expect([native.getTimerCount(), Object.hasOwn(setTimeout, 'clock')]).toEqual([1, true]);
});

test('fake timers that ended during a patch do not come back after it', () => {
  native.useFakeTimers();
  sandbox(() => {
    patch(globalThis, 'setTimeout');
    native.useRealTimers();
    native.useFakeTimers();
  });
  native.useRealTimers();
  sandbox(() => {});
  expect(current()).toEqual(real);
});
