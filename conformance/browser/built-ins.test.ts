import { callsOf, getter, logCalls, mock, patch, sandbox, UsageError, when } from 'mockwright';
import { expect, test, vi } from 'vitest';
import { page, userEvent } from 'vitest/browser';
import { reportDate } from '../support/src/billing-report';
import { invoiceDate } from '../support/src/billing/invoice';
import { sleep } from './helpers';

test('Storage.prototype is patched, and restored', () => {
  sandbox(() => {
    when(patch(Storage.prototype, 'getItem')).calledWith('theme').returns('dark').once();
    expect(localStorage.getItem('theme')).toBe('dark');
  });
  expect(localStorage.getItem('theme')).toBeNull();
});

test('localStorage itself is refused, and gains no item', () => {
  expect(() => patch(localStorage, 'getItem')).toThrow(UsageError);
  expect(() => patch(localStorage, 'getItem')).toThrow(/cannot be patched.*Storage\.prototype/);
  expect(Object.keys(localStorage)).toEqual([]);
});

test("the page's functions and accessors", () => {
  when(patch(window, 'confirm')).returns(true).once();
  when(getter(navigator, 'onLine')).returns(false).once();
  expect([confirm('Sure?'), navigator.onLine]).toEqual([true, false]);
});

test("the runner's own calls bypass patched built-ins", async () => {
  const button = document.body.appendChild(document.createElement('button'));
  button.textContent = 'Save';
  const members = [
    [Date, 'now'],
    [Math, 'random'],
    [performance, 'now'],
    [globalThis, 'setTimeout'],
    [globalThis, 'fetch'],
    [JSON, 'stringify'],
    [JSON, 'parse'],
    [Object, 'keys'],
    [Object, 'defineProperty'],
    [Array.prototype, 'slice'],
    [WebSocket.prototype, 'send'],
  ];
  for (const [object, key] of members as any) when(patch(object, key)).never();
  console.log('Logged while built-ins are patched.');
  expect(() => expect({ a: 1 }).toEqual({ a: 2 })).toThrow();
  expect(() => expect({ a: 1 }).to.deep.equal({ a: 2 })).toThrow();
  await userEvent.click(page.getByRole('button'));
  await expect.element(button).toHaveFocus();
  button.remove();
});

test('a native mock and a fake timer call a patch for the user', () => {
  const random = patch(Math, 'random');
  vi.fn(Math.random)();
  vi.useFakeTimers();
  setTimeout(Math.random);
  vi.runAllTimers();
  vi.useRealTimers();
  expect(callsOf(random)).toHaveLength(2);
});

test('a patched built-in can be a callback with no caller', async () => {
  when(patch(Date, 'now')).returns(100);
  expect(await sleep().then(Date.now)).toBe(100);
});

test("a RegExp in from is matched against the file's path, not its URL", () => {
  when(patch(Date, 'now', { from: /\/support\/src\/billing\/invoice\.ts$/ })).returns(100);
  expect(invoiceDate()).toBe(100);
  expect(reportDate()).toBeGreaterThan(100);
});

test.each<[RegExp, () => unknown]>([
  [/no file system.*Give a RegExp/, () => patch(Date, 'now', { from: 'support/src/billing' })],
  [/a browser cannot do.*onCall/, () => logCalls('calls.jsonl')],
])('a path is refused: %s', (message, misuse) => {
  expect(misuse).toThrow(UsageError);
  expect(misuse).toThrow(message);
});

test('a module namespace is refused', async () => {
  const prices = await import('../support/src/prices');
  expect(() => patch(prices, 'priceOf')).toThrow('ES module namespace');
});

test('an answer can be a proxy of a promise', async () => {
  const promise = Promise.resolve(1);
  const proxy = new Proxy(promise, { get: (_, key) => (promise as any)[key]?.bind?.(promise) });
  const fn = mock.fn();
  when(fn).answers(() => proxy);
  expect(await fn()).toBe(1);
});
