import { printArguments, printList } from '../failures/print';
import { isObject } from '../platform/values';
import type { Call, CallResult, Environment, MockFunction } from './model';

const INCOMPLETE = {};

class Thrown {
  constructor(readonly error: unknown) {}
}

interface Circumstances {
  readonly self: unknown;
  readonly environments: readonly Environment[];
}

/**
 * The calls to one mock function in one sandbox. They are kept as columns, not as an object for each
 * call, which would double the memory; records are built when somebody asks.
 */
export class CallLog {
  readonly args: unknown[][] = [];
  readonly orders: number[] = [];
  private readonly outcomes: unknown[] = [];
  /** Those of the first call. Most calls share them; the rest are in `unusual`. */
  private usual: Circumstances | undefined;
  private unusual: Map<number, Circumstances> | undefined;

  constructor(readonly mock: MockFunction) {}

  /** Records a call before it runs, and returns its index. */
  begin(
    args: unknown[],
    order: number,
    self: unknown,
    environments: readonly Environment[],
  ): number {
    const index = this.args.length;
    const usual = (this.usual ??= { self, environments });
    if (usual.self !== self || usual.environments !== environments) {
      (this.unusual ??= new Map()).set(index, { self, environments });
    }
    this.args[index] = args;
    this.orders[index] = order;
    this.outcomes[index] = INCOMPLETE;
    return index;
  }

  returned(index: number, value: unknown): void {
    this.outcomes[index] = value;
  }

  threw(index: number, error: unknown): void {
    this.outcomes[index] = new Thrown(error);
  }

  result(index: number): CallResult<unknown> {
    const outcome = this.outcomes[index];
    if (outcome === INCOMPLETE) return { type: 'incomplete', value: undefined };
    if (outcome instanceof Thrown) return { type: 'throw', value: outcome.error };
    return { type: 'return', value: outcome };
  }

  circumstances(index: number): Circumstances {
    return this.unusual?.get(index) ?? this.usual ?? { self: undefined, environments: [] };
  }

  call(index: number): Call {
    const { owner, member } = this.mock;
    const { self, environments } = this.circumstances(index);
    // A patch on a prototype is called on the instances.
    const isInstance = isObject(self) && Object.prototype.isPrototypeOf.call(owner.target, self);
    return {
      target: isInstance ? self : owner.target,
      name: owner.name,
      member,
      args: this.args[index] ?? [],
      result: this.result(index),
      environment: environments[0],
    };
  }
}

/** A call as it would be written: `Api.fetch("/users")`, `Config.port` or `Config.port = 80`. */
export function printCall(
  mock: Pick<MockFunction, 'label' | 'access'>,
  args: readonly unknown[],
): string {
  if (mock.access === 'get') return mock.label;
  const printed = printArguments(args);
  return mock.access === 'set' ? `${mock.label} = ${printed}` : `${mock.label}(${printed})`;
}

export function printCalls(
  mock: Pick<MockFunction, 'label' | 'access'>,
  calls: readonly (readonly unknown[])[],
): string {
  return printList(calls, (args, index) => `${index + 1}. ${printCall(mock, args)}`);
}
