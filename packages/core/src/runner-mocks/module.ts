// `mock.module` and `stub.module`: a module that the runner has mocked, as one double.
import { wrongArgument } from '../failures/checks';
import { UsageError } from '../failures/errors';
import type { Host, NativeMock } from '../host/host';
import { identityOf } from '../host/identity';
import { Double } from '../mock-functions/double';
import type { MockFunction } from '../mock-functions/mock-function';
import { runner, state } from '../platform/state';
import { isObject } from '../platform/values';
import { callScope, currentLayer, currentSandbox, requireClosing } from '../sandbox/current';
import type { Scope } from '../sandbox/sandbox';
import { Scoped } from '../sandbox/scoped';
import { adopt, type AdoptedMock } from './adopt';
import { mocksIn } from './exports';

const modules = (state.modules ??= new WeakMap<object, ModuleDouble>());

export class ModuleDouble extends Double {
  /** Whether it is strict, for each layer that has made it a double. */
  private readonly holds = new Scoped<boolean>(() => this.release());
  private readonly mocks = new Set<AdoptedMock>();
  private found: object[] = [];
  private moduleName = 'module';

  constructor(namespace: object) {
    super('', true, true);
    this.target = namespace;
    this.members = {
      mockFunctions: (): MockFunction[] => [...this.mocks],
      held: (): unknown[] => this.found.filter((value) => value !== namespace),
    };
  }

  override get name(): string {
    return this.moduleName;
  }

  override get variable(): string {
    return this.moduleName;
  }

  /** Where it is no double, its functions act as any native mock that was given to `when`. */
  override get strict(): boolean {
    return this.holds.in(callScope()) ?? true;
  }

  override get maker(): string {
    return this.strict ? 'mock.module' : 'stub.module';
  }

  isInForce(scope: Scope): boolean {
    return this.holds.in(scope) !== undefined;
  }

  hold(host: Host, found: Map<object, string>, isStrict: boolean, name: string | undefined): void {
    const natives = [...found.keys()].filter((value): value is NativeMock => !identityOf(value));
    const withRealCode = new Set(host.withRealCode(natives));
    this.moduleName = name ?? this.moduleName;
    this.found = [...found.keys()];
    // This comes first so that it ends last, and a failure at the end still has the module's name.
    this.holds.set(currentLayer(), isStrict);
    modules.set(this.target, this);
    for (const native of natives) {
      const mock = adopt(native);
      // Calls made outside any test, such as those of an import, belong to no test.
      if (!currentSandbox().test && !this.mocks.has(mock)) mock.dropCalls();
      mock.joinModule({
        module: this,
        path: found.get(native) ?? '',
        hasRealCode: withRealCode.has(native),
      });
      this.mocks.add(mock);
    }
  }

  private release(): void {
    modules.delete(this.target);
    for (const mock of this.mocks) mock.leaveModule(this);
  }
}

function noNativeMocks(usage: string, name: string | undefined, helper: string): UsageError {
  return new UsageError(
    `${usage} found no native mock in ${name ?? 'the object'}, so the module has not been mocked. Add this line at the top of the test file, with the same path as in the module's import:\n` +
      `  ${helper}.mock('path/to/${name ?? 'module'}');\n` +
      `If the line is there, check its path. Then pass the whole module: import * as ${name ?? 'name'} from 'path/to/${name ?? 'module'}'.`,
  );
}

export function makeModuleDouble<T>(maker: 'mock' | 'stub', namespace: T, name: unknown): T {
  const usage = `${maker}.module(namespace)`;
  if (!isObject(namespace)) {
    throw wrongArgument(
      usage,
      'a module',
      namespace,
      `Write import * as db from './db', and then ${maker}.module(db, 'db').`,
    );
  }
  if (name !== undefined && typeof name !== 'string')
    throw wrongArgument(`${maker}.module(namespace, name)`, 'a string as its name', name);
  requireClosing(currentSandbox(), () => usage, 'restored');
  const { host } = runner;
  if (!host) {
    throw new UsageError(
      `${usage} needs a module that Jest or Vitest has mocked, and this runner has no mocks of that kind. ` +
        `Make a double with ${maker}(), and give that to the runner's own module mocking; or use patch(object, key).`,
    );
  }
  const found = mocksIn(namespace);
  if (identityOf(namespace) || found.size === 0) throw noNativeMocks(usage, name, host.helper);
  const isNew = !modules.has(namespace);
  const module = modules.get(namespace) ?? new ModuleDouble(namespace);
  module.hold(host, found, maker === 'mock', name);
  return isNew ? module.announce() : namespace;
}
