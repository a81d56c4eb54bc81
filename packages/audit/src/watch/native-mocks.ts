// Wraps the runner's `fn` and `spyOn`, and the methods of each mock that they make. Jest's and Vitest's
// mocks are alike in all that is used here.
import { internalsMoved } from '../errors';
import {
  apply,
  dataProperty,
  isObject,
  SHARED_PROTOTYPES,
  sourceOf,
  WeakMap,
  type AnyFunction,
} from './built-ins';
import type { FileWatcher, Origin, SetterCall } from './file-watcher';
import { listenTo } from './listen';
import type { Answer, Mock } from './model';
import { callUnseen } from './stacks';

/** Each ends in a call of the mock's own `mockImplementation` or `mockImplementationOnce`. */
export const VALUE_SETTERS = [
  'mockReturnValue',
  'mockResolvedValue',
  'mockRejectedValue',
  'mockThrow',
].flatMap((name) => [name, `${name}Once`]);

export const IMPLEMENTATION_SETTERS = ['mockImplementation', 'mockImplementationOnce'];

type Methods = Record<string, AnyFunction | undefined>;

export function isMock(value: unknown): value is Mock {
  return typeof value === 'function' && (value as Partial<Mock>)._isMockFunction === true;
}

/** Other mocks and classes stay as they are, since code tells them by their identity or their source. */
function isPlainFunction(value: unknown): value is AnyFunction {
  if (typeof value !== 'function' || isMock(value)) return false;
  return !sourceOf(value as AnyFunction).startsWith('class');
}

/** What is known of a stand-in that the runner holds in an implementation's place. */
interface StandIn {
  readonly original: AnyFunction;
  readonly watcher: FileWatcher;
  answer: Answer | undefined;
}

export class NativeMocks {
  /** The watcher of the file that is running. Mocks may outlive it when files share a process. */
  watcher: FileWatcher | undefined;
  private readonly wrapped = new WeakSet<object>();
  private readonly standIns = new WeakMap<object, StandIn>();
  /** The value setter that is running. */
  private setterCall: SetterCall | undefined;
  /** Whether `fn` or `spyOn` is running, so that any answer is the runner's own. */
  private isMaking = false;

  /** Takes on a mock that was made some other way than by the wrapped `fn` and `spyOn`. */
  add(mock: Mock, origin?: Origin): void {
    if (this.isMaking || this.wrapped.has(mock)) return;
    const { watcher } = this;
    watcher?.guard(() => {
      this.wrapMethods(mock);
      if (origin) watcher.mockMade(mock, origin);
    });
  }

  /** The runner is about to record a call of the mock, or to set an answer. */
  used(mock: Mock): void {
    // A spy or `fn` that is still being made is added with its origin when it is finished.
    if (this.isMaking && !this.wrapped.has(mock)) return;
    this.add(mock);
    const { watcher } = this;
    watcher?.guard(() => watcher.touch(mock));
  }

  /** @param keepsAnswers Whether it only clears the calls. */
  wrapClearAll(clearAll: AnyFunction, keepsAnswers: boolean): AnyFunction {
    const clear = (self: unknown): unknown => {
      const { watcher } = this;
      watcher?.guard(() => watcher.beforeClearAll());
      const result = callUnseen(clearAll, self, []);
      if (keepsAnswers) watcher?.guard(() => watcher.afterClearAll());
      return result;
    };
    return function (this: unknown): unknown {
      return clear(this);
    };
  }

  wrapFn(fn: AnyFunction): AnyFunction {
    const make = (self: unknown, args: unknown[]): unknown => {
      const [given] = args;
      const { watcher } = this;
      const standIn = watcher?.guard(
        () => isPlainFunction(given) && this.standInFor(given, watcher),
      );
      const mock = this.make(fn, self, standIn ? [standIn] : args);
      if (!isMock(mock) || mock === given) return mock;
      this.add(mock, { callee: wrapper });
      const known = standIn && this.standIns.get(standIn);
      const call = { setter: 'mockImplementation', given, callee: wrapper };
      if (known) known.answer = watcher?.guard(() => watcher.answerSet(mock, call));
      return mock;
    };
    function wrapper(this: unknown, ...args: unknown[]): unknown {
      return make(this, args);
    }
    return wrapper;
  }

  wrapSpyOn(spyOn: AnyFunction): AnyFunction {
    const make = (self: unknown, args: unknown[]): unknown => {
      const [object, key] = args;
      const { watcher } = this;
      if (SHARED_PROTOTYPES.includes(object)) watcher?.stop('built-in-mocked');
      const before = watcher?.guard(() => dataProperty(object, key as PropertyKey));
      const mock = this.make(spyOn, self, args);
      if (!isMock(mock)) return mock;

      if (mock === before || this.wrapped.has(mock)) {
        watcher?.guard(() => watcher.touch(mock));
      } else if (this.wrapped.has(before as object)) {
        // Vitest 3 makes a new spy where there is one already.
        this.add(mock);
        watcher?.guard(() => watcher.mockReplaced(before as Mock, mock));
      } else if (dataProperty(mock, 'mockImplementation')) {
        this.add(mock, isObject(before) ? { original: before } : { name: key });
      }
      return mock;
    };
    return function (this: unknown, ...args: unknown[]): unknown {
      return make(this, args);
    };
  }

  private make(maker: AnyFunction, self: unknown, args: unknown[]): unknown {
    const { isMaking } = this;
    this.isMaking = true;
    try {
      return callUnseen(maker, self, args);
    } finally {
      this.isMaking = isMaking;
    }
  }

  private standInFor(original: AnyFunction, watcher: FileWatcher, answer?: Answer): AnyFunction {
    const known: StandIn = { original, watcher, answer };
    const standIn = listenTo(original, () =>
      watcher.guard(() => known.answer && watcher.answerUsed(known.answer)),
    );
    this.standIns.set(standIn, known);
    return standIn;
  }

  /** Gives what the runner should keep in the implementation's place. */
  private noteAnswer(mock: Mock, call: SetterCall, implementation: unknown): unknown {
    const { watcher } = this;
    const standIn = watcher?.guard(() => {
      const isQueued = typeof implementation === 'function' && call.setter.endsWith('Once');
      if (!isQueued && !isPlainFunction(implementation)) return undefined;
      const answer = watcher.answerSet(mock, call);
      // No check asks whether a value that was set outside a test's body is used.
      if (!answer.site && call.given !== implementation) return undefined;
      return this.standInFor(implementation as AnyFunction, watcher, answer);
    });
    return standIn ?? implementation;
  }

  private wrapMethods(mock: Mock): void {
    this.wrapped.add(mock);
    const methods = mock as unknown as Methods;
    const { getMockImplementation, mockClear } = methods;
    if (!getMockImplementation || !mockClear || !methods.mockImplementationOnce)
      throw internalsMoved('a mock function lacks its methods');

    for (const setter of VALUE_SETTERS) {
      const set = methods[setter];
      if (set) methods[setter] = this.wrapValueSetter(mock, setter, set);
    }
    for (const setter of IMPLEMENTATION_SETTERS)
      methods[setter] = this.wrapImplementationSetter(mock, setter, methods[setter] as AnyFunction);

    methods.getMockImplementation = (): unknown => {
      const implementation = apply(getMockImplementation, mock, []);
      const known = this.standIns.get(implementation as object);
      known?.watcher.guard(() => known.answer && known.watcher.answerExposed(known.answer));
      return known?.original ?? implementation;
    };
    methods.mockClear = (): unknown => {
      const { watcher } = this;
      watcher?.guard(() => watcher.beforeClear(mock));
      return apply(mockClear, mock, []);
    };
  }

  private wrapValueSetter(mock: Mock, setter: string, set: AnyFunction): AnyFunction {
    const callee = (...args: unknown[]): unknown => {
      this.setterCall = { setter, given: args[0], callee };
      try {
        return callUnseen(set, mock, args);
      } finally {
        this.setterCall = undefined;
      }
    };
    return callee;
  }

  private wrapImplementationSetter(mock: Mock, setter: string, set: AnyFunction): AnyFunction {
    const callee = (...args: unknown[]): unknown => {
      const [given] = args;
      const call = this.setterCall ?? { setter, given, callee };
      return callUnseen(set, mock, [this.isMaking ? given : this.noteAnswer(mock, call, given)]);
    };
    return callee;
  }
}

/** Checks that a value setter's answer can be followed. It calls no mock, as calls are numbered. */
export function checkSetters(probe: Mock): void {
  const methods = probe as unknown as Methods;
  let isPassedOn = false;
  methods.mockImplementationOnce = (): boolean => (isPassedOn = true);
  methods.mockReturnValueOnce?.(undefined);
  if (!isPassedOn || !Array.isArray(probe.mock.calls))
    throw internalsMoved('the setters of its mock functions work differently');
}
