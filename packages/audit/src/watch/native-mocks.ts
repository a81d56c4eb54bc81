// Finds the runner's mocks as they are made, and tells the file's watcher what is done with them.
import { dataProperty, isObject, sourceOf, WeakMap, WeakRef, type AnyFunction } from './built-ins';
import type { FileWatcher, Origin, SetterCall } from './file-watcher';
import { listenTo } from './listen';
import { isNative, MockMethods, type MockListener } from './mock-methods';
import { isMock, type Answer, type Mock } from './model';
import { isSharedMethod } from './shared-prototypes';
import { callUnseen } from './stacks';

/** Other mocks and classes stay as they are, since code tells them by their identity or their source. */
function isPlainFunction(value: unknown): value is AnyFunction {
  if (typeof value !== 'function' || isMock(value)) return false;
  return !sourceOf(value as AnyFunction).startsWith('class');
}

export class NativeMocks implements MockListener {
  /** The watcher of the file that is running. Mocks may outlive it when files share a process. */
  watcher: FileWatcher | undefined;
  private readonly methods = new MockMethods(this);
  /** The implementation behind each stand-in that the runner keeps. */
  private readonly originals = new WeakMap<object, AnyFunction>();
  /** The answer that each stand-in gives, if the running file set it. */
  private answers = new WeakMap<object, Answer>();
  private madeInTests: WeakRef<Mock>[] = [];
  /** Whether `fn` or `spyOn` is running, so that any answer is the runner's own. */
  private isMaking = false;

  /** @param outliveFiles Whether the runner may keep a mock after its file, as Vitest 3 and 4 keep all. */
  constructor(private readonly outliveFiles: boolean) {}

  /** Lets go of all that is known about the last file's mocks. */
  startFile(watcher: FileWatcher): void {
    for (const reference of this.madeInTests) {
      const mock = reference.deref();
      if (mock) this.methods.unwrap(mock);
    }
    this.madeInTests = [];
    this.answers = new WeakMap();
    this.watcher = watcher;
  }

  /** Starts to watch a mock, unless it is watched already. */
  add(mock: Mock, origin?: Origin): void {
    if (this.isMaking || this.methods.has(mock)) return;
    const { watcher } = this;
    watcher?.guard(() => {
      this.methods.wrap(mock);
      if (origin) watcher.mockMade(mock, origin);
      if (this.outliveFiles && watcher.isInTest) this.madeInTests.push(new WeakRef(mock));
    });
  }

  /** The runner is about to record a call of the mock, or to set an answer. */
  used(mock: Mock): void {
    // A spy or `fn` that is still being made is added with its origin when it is finished.
    if (this.isMaking && !this.methods.has(mock)) return;
    this.add(mock);
    const { watcher } = this;
    watcher?.guard(() => watcher.touch(mock));
  }

  answerSet(mock: Mock, call: SetterCall, implementation: unknown): unknown {
    const { watcher } = this;
    const standIn = watcher?.guard(() => {
      const isQueued = typeof implementation === 'function' && call.setter.endsWith('Once');
      if (this.isMaking || !(isQueued || isPlainFunction(implementation))) return undefined;
      const answer = watcher.answerSet(mock, call);
      // No check asks whether a value that was set outside a test's body is used.
      if (!answer.site && call.given !== implementation) return undefined;
      const made = this.standInFor(implementation as AnyFunction);
      this.answers.set(made, answer);
      return made;
    });
    return standIn ?? implementation;
  }

  implementationRead(kept: unknown): unknown {
    const { watcher } = this;
    const answer = this.answers.get(kept as object);
    if (answer) watcher?.guard(() => watcher.answerExposed(answer));
    return this.originals.get(kept as object) ?? kept;
  }

  beforeClear(mock: Mock): void {
    const { watcher } = this;
    watcher?.guard(() => watcher.beforeClear(mock));
  }

  /** @param keepsAnswers Whether it only clears the calls. */
  wrapClearAll(clearAll: AnyFunction, keepsAnswers: boolean): AnyFunction {
    return withReceiver((self) => {
      const { watcher } = this;
      watcher?.guard(() => watcher.beforeClearAll());
      const result = callUnseen(clearAll, self, []);
      if (keepsAnswers) watcher?.guard(() => watcher.afterClearAll());
      return result;
    });
  }

  wrapFn(fn: AnyFunction): AnyFunction {
    const callee: AnyFunction = withReceiver((self, args) => {
      const [given] = args;
      const { watcher } = this;
      const standIn = watcher?.guard(() => isPlainFunction(given) && this.standInFor(given));
      const mock = this.make(fn, self, standIn ? [standIn] : args);
      if (!isMock(mock) || mock === given) return mock;
      this.add(mock, { callee });
      const call = { setter: 'mockImplementation', given, callee };
      if (standIn) watcher?.guard(() => this.answers.set(standIn, watcher.answerSet(mock, call)));
      return mock;
    });
    return callee;
  }

  wrapSpyOn(spyOn: AnyFunction): AnyFunction {
    return withReceiver((self, args) => {
      const [object, key] = args;
      const { watcher } = this;
      if (isSharedMethod(object, key)) watcher?.stop('built-in-mocked');
      const before = watcher?.guard(() => dataProperty(object, key as PropertyKey));
      const mock = this.make(spyOn, self, args);
      if (!isNative(mock)) return mock;

      if (mock === before || this.methods.has(mock)) {
        this.used(mock);
      } else if (this.methods.has(before)) {
        // Vitest 3 makes a new spy where there is one already.
        this.add(mock);
        watcher?.guard(() => watcher.mockReplaced(before as Mock, mock));
      } else {
        this.add(mock, isObject(before) ? { original: before } : { name: key });
      }
      return mock;
    });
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

  private standInFor(original: AnyFunction): AnyFunction {
    const standIn = listenTo(original, () => {
      const { watcher } = this;
      const answer = this.answers.get(standIn);
      if (answer) watcher?.guard(() => watcher.answerUsed(answer));
    });
    this.originals.set(standIn, original);
    return standIn;
  }
}

function withReceiver(run: (self: unknown, args: unknown[]) => unknown): AnyFunction {
  return function (this: unknown, ...args: unknown[]): unknown {
    return run(this, args);
  };
}
