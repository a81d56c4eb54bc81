// `patch.value`: one property of a real object, set to a value for as long as some layer wants that.
import { membersOf } from '../doubles/members';
import { UsageError } from '../failures/errors';
import { print, printKey } from '../failures/print';
import { violation } from '../ledger/violations';
import { canSetTimeZone, isEnvironmentVariables, kinds, setEnvironmentVariable } from '../platform';
import { state } from '../platform/state';
import { ownValue, type Key } from '../platform/values';
import { currentLayer, currentSandbox, requireClosing, world } from '../sandbox/current';
import type { Layer } from '../sandbox/layer';
import type { Sandbox } from '../sandbox/sandbox';
import { updateNamedExport } from './named-exports';
import { refuseNamespace } from './namespace';
import { nameOfObject } from './real-object';

interface ValueRequest {
  readonly sandbox: Sandbox;
  readonly value: unknown;
}

const patched = (state.patchedValues ??= new WeakMap<object, Map<Key, PatchedValue>>());

/** A block's requests are suspended while other blocks run. */
const isActive = ({ sandbox }: ValueRequest): boolean => sandbox.group?.isActive !== false;

const areRelated = (a: Sandbox, b: Sandbox): boolean => a.chain.includes(b) || b.chain.includes(a);

function isSameField(
  a: PropertyDescriptor | undefined,
  b: PropertyDescriptor | undefined,
): boolean {
  return a && b ? Object.is(a.value, b.value) && a.get === b.get : a === b;
}

export class PatchedValue {
  private requests: ValueRequest[] = [];
  /** The request that is in force, the property as we left it, and the property as we found it. */
  private applied:
    | {
        request: ValueRequest;
        ours: PropertyDescriptor | undefined;
        original: PropertyDescriptor | undefined;
      }
    | undefined;

  constructor(
    private readonly object: object,
    private readonly key: Key,
  ) {}

  private get label(): string {
    return (
      (isEnvironmentVariables(this.object) ? 'process.env' : nameOfObject(this.object)) +
      printKey(this.key)
    );
  }

  add(sandbox: Sandbox, layer: Layer, value: unknown): void {
    const request: ValueRequest = { sandbox, value };
    this.checkOverlap(request);
    this.apply(request);
    this.requests.push(request);
    sandbox.group?.watch(() => this.follow(request));
    layer.onEnd(() => {
      this.requests = this.requests.filter((other) => other !== request);
      if (this.requests.length === 0) patched.get(this.object)?.delete(this.key);
      this.update();
    });
  }

  /** Runs in the runner's own code, so a failure goes to the block's report. */
  private follow(request: ValueRequest): void {
    try {
      if (!this.requests.includes(request)) return;
      if (isActive(request)) this.checkOverlap(request);
      this.update();
    } catch (error) {
      violation(request.sandbox, { kind: 'cleanup failed', error }, null);
    }
  }

  private checkOverlap(request: ValueRequest): void {
    const { sandbox, value } = request;
    const wantedBy = (other: Sandbox): ValueRequest | undefined =>
      this.innermost(this.requests.filter((each) => other.chain.includes(each.sandbox)));
    const others = [
      ...world.running,
      ...world.blocks,
      ...this.requests.filter(isActive).map((each) => each.sandbox),
    ];
    const rival = others
      .filter((other) => !areRelated(other, sandbox))
      .map(wantedBy)
      .find((other) => other && !Object.is(other.value, value));
    if (!rival) return;
    throw new UsageError(
      `${this.label} cannot be set to ${print(value)}: a test or block that is running at the same time needs ${print(rival.value)}. ` +
        'A property has one value at a time. Take .concurrent off these tests, or give them the same value.',
    );
  }

  /** The newest of the requests in the innermost sandbox. */
  private innermost(requests: readonly ValueRequest[]): ValueRequest | undefined {
    return requests.toSorted((a, b) => a.sandbox.chain.length - b.sandbox.chain.length).at(-1);
  }

  private update(): void {
    const request = this.innermost(this.requests.filter(isActive));
    const { applied } = this;
    if (request === applied?.request) return;
    if (request) return this.apply(request);
    this.applied = undefined;
    // What other code has put there since is theirs to undo.
    if (applied && isSameField(this.read(), applied.ours) && !this.write(applied.original))
      throw new UsageError(
        `${this.label} could not be restored: it was frozen while patched. Freeze a copy instead.`,
      );
  }

  private apply(request: ValueRequest): void {
    const before = this.read();
    const original = this.applied ? this.applied.original : before;
    const { configurable = true, enumerable = true } = before ?? {};
    const { value } = request;
    const isRemoval = value === undefined && isEnvironmentVariables(this.object);
    const isDone = this.write(
      isRemoval ? undefined : { value, writable: true, configurable, enumerable },
    );
    // Vitest's `import.meta.env` stands in front of `process.env`, and turns values into text too.
    if (value === undefined && ownValue(this.object, this.key) === 'undefined')
      this.write(undefined);
    const ours = this.read();
    if (!isDone || (ours === undefined && value !== undefined)) {
      throw new UsageError(
        `${this.label} cannot be set: ${isDone ? 'the object ignores it' : 'it is frozen or not configurable'}. ` +
          'Set a property that holds the object instead, or hand the code a double.',
      );
    }
    this.applied = { request, ours, original };
  }

  private read(): PropertyDescriptor | undefined {
    return Object.getOwnPropertyDescriptor(this.object, this.key);
  }

  /** Returns whether the object allowed it. */
  private write(field: PropertyDescriptor | undefined): boolean {
    const { object, key } = this;
    if (isEnvironmentVariables(object)) return setEnvironmentVariable(String(key), field?.value);
    // A proxy may convert what is assigned, and not what is defined.
    const isAssignable =
      field?.writable &&
      field.enumerable &&
      kinds.isProxy(object) &&
      this.read()?.writable !== false &&
      !this.read()?.get;
    const isDone = !field
      ? Reflect.deleteProperty(object, key)
      : isAssignable
        ? Reflect.set(object, key, field.value)
        : Reflect.defineProperty(object, key, field);
    updateNamedExport(object, key);
    return isDone;
  }
}

export function patchValue(object: object, key: Key, value: unknown): void {
  const sandbox = currentSandbox();
  const members = membersOf(object);
  if (members) return members.keep(key, value);
  requireClosing(sandbox, () => `The value of ${nameOfObject(object)}${printKey(key)}`, 'restored');
  refuseNamespace(object, key);
  if (key === 'TZ' && isEnvironmentVariables(object) && !canSetTimeZone()) {
    throw new UsageError(
      'process.env.TZ has no effect in a worker thread, so the time zone would stay as it is. ' +
        "Run this file in a process: pool: 'forks' in Vitest, or no workerThreads in Jest.",
    );
  }
  const byKey = patched.get(object) ?? new Map<Key, PatchedValue>();
  const property = byKey.get(key) ?? new PatchedValue(object, key);
  property.add(sandbox, currentLayer(sandbox), value);
  patched.set(object, byKey.set(key, property));
}
