// The mock functions behind the later steps of chains. All the chains that take the same members share
// them, whatever their arguments are.
import { printKey } from '../failures/print';
import { MockFunction } from '../mock-functions/mock-function';
import type { Key } from '../platform/values';
import type { RuleState } from '../rules/rule';
import type { Sandbox, Scope } from '../sandbox/sandbox';

/** A step of a chain, or the hidden mock function that holds the rules which return a step's links. */
class StepFunction extends MockFunction {
  constructor(previous: MockFunction, access: 'call' | 'get', path: string) {
    super(previous.owner, path.replace(/^\./, ''), access, undefined, path);
    this.previous = previous;
  }

  override get creator(): Sandbox | undefined {
    return this.previous?.creator;
  }
}

/** A place among the members of a link, such as `.where` or `.fn.count`. */
export class Place {
  private children: Map<Key, Place> | undefined;
  private steps: Partial<Record<'call' | 'get', MockFunction>> = {};

  /** @param step The step whose result the link is. */
  constructor(
    readonly step: MockFunction,
    readonly keys = '',
  ) {}

  child(key: Key): Place {
    const children = (this.children ??= new Map<Key, Place>());
    const child = children.get(key) ?? new Place(this.step, this.keys + printKey(key));
    children.set(key, child);
    return child;
  }

  /** The step that a call or a read here is, if any has been made. */
  existingStep(key: Key, access: 'call' | 'get'): MockFunction | undefined {
    return this.children?.get(key)?.steps[access];
  }

  get isCallable(): boolean {
    return this.steps.call?.hasHadRule === true || this.steps.call?.continuation !== undefined;
  }

  nextStep(access: 'call' | 'get'): MockFunction {
    const { step, keys } = this;
    const path = `${step.path}${step.access === 'call' ? '()' : ''}${keys}`;
    return (this.steps[access] ??= new StepFunction(step, access, path));
  }
}

export function makeLinksFunction(step: MockFunction): MockFunction {
  return new StepFunction(step, 'call', step.path);
}

export function firstStepOf(mock: MockFunction): MockFunction {
  return mock.previous ? firstStepOf(mock.previous) : mock;
}

/** The rules of the chains that start with a mock function, innermost layer first. */
export function chainsFrom({ layers }: Scope, first: MockFunction): RuleState[] {
  return layers.flatMap(({ rules }) =>
    [...(rules ?? [])].flatMap(([mock, { all }]) =>
      firstStepOf(mock) === first ? all.filter(({ chain }) => chain) : [],
    ),
  );
}
