// What core offers `mockwright/extended`. None of it is exported to users.
import '../diagnosis';
import { checkFunction, wrongArgument } from '../failures/checks';
import { isNativeMock, type NativeMock } from '../host/host';
import { doubleOf, identityOf, mockStateOf } from '../host/identity';
import '../matchers/matchers';
import { asLibraryCode } from '../platform/library-code';
import { hidden, isObject, type AnyFunction } from '../platform/values';
import { DropInDouble } from './double';
import { calledWith, DropInFunction } from './function';
import { heldBy } from './holder';
import { makeProxy, membersIn, type DropInOptions } from './proxy';

export { asLibraryCode, type AnyFunction, type DropInOptions };

function checkFallback(fallback: unknown): void {
  if (fallback !== undefined) checkFunction('The option fallbackMockImplementation', fallback);
}

/** @param callee The function that the user called. */
export function makeDropIn(input: unknown, options: DropInOptions, callee: AnyFunction): object {
  checkFallback(options.fallback);
  // NestJS's `useMocker(mock)` passes an injection token.
  const values = typeof input === 'symbol' || typeof input === 'string' ? {} : input;
  if (!isObject(values))
    throw wrongArgument(
      'mock(values)',
      'an object of values',
      values,
      'Write mock<T>({ key: value }).',
    );
  const given = identityOf(values);
  const holder = given?.holder ?? values;
  const double =
    given?.kind === 'double' && given.holder
      ? (given as DropInDouble)
      : new DropInDouble('double', callee);
  const proxy = makeProxy(double, holder, options);
  if (double.holder) return proxy;
  double.holder = holder;
  double.members = membersIn(holder);
  double.target = proxy;
  return double.announce();
}

export function makeDropInFunction(fallback: unknown, callee: AnyFunction): AnyFunction {
  checkFallback(fallback);
  const double = new DropInDouble('fn', callee);
  double.target = new DropInFunction(double, 'fn', '', fallback as AnyFunction | undefined).fn;
  return double.announce();
}

/** Gives a mock function, of the runner's or of ours, a `calledWith` in front of its implementation. */
export function addCalledWith(fn: unknown, creator: AnyFunction, fallback?: unknown): AnyFunction {
  if (!isNativeMock(fn)) {
    const remedy = 'For a new mock function, write mockFn<F>() with no argument.';
    throw wrongArgument('mockFn(existing)', 'a mock function', fn, remedy);
  }
  if (isDropInFunction(fn)) return fn;
  let front: AnyFunction | undefined;
  const callee = asLibraryCode((...args: unknown[]): AnyFunction => {
    const implementation = fn.getMockImplementation();
    if (front === undefined || implementation !== front) {
      front = makeDropInFunction(fallback ?? implementation, creator);
      fn.mockImplementation(front);
    }
    const mock = mockStateOf(front) as DropInFunction;
    return calledWith({ mock, setter: 'calledWith', callee }, args);
  });
  return Object.defineProperty(fn, 'calledWith', hidden(callee));
}

function isDropInFunction(value: unknown): boolean {
  return mockStateOf(value)?.store.endsWithSandbox === false;
}

export function isDropIn(value: unknown): boolean {
  return isDropInFunction(value)
    ? mockStateOf(value)?.members !== undefined
    : doubleOf(value)?.holder !== undefined;
}

/** Every mock function, ours or native, in a double or at and below a mock function. */
export function mockFunctionsIn(usage: string, root: unknown): NativeMock[] {
  const identity = identityOf(root);
  if ((!identity || identity.kind === 'matcher') && !isNativeMock(root)) {
    const remedy = 'Give it what mock(), mockDeep() or mockFn() returned, or one of its members.';
    throw wrongArgument(usage, 'a double or a mock function', root, remedy);
  }
  const all = new Set(identity?.kind === 'part' ? heldBy(identity.holder as object) : [root]);
  for (const value of all) {
    const double = doubleOf(value);
    const members = (double ?? mockStateOf(value))?.members;
    for (const held of members?.held() ?? []) all.add(held);
    if (double && !double.holder) for (const { fn } of members?.mockFunctions() ?? []) all.add(fn);
  }
  return [...all].filter(
    (value): value is NativeMock => !!mockStateOf(value) || isNativeMock(value),
  );
}
