import { Double } from '../mock-functions/double';
import { moduleName } from '../platform';
import { className, GLOBAL, isPlainObject } from '../platform/values';

export function nameOfObject(object: object): string {
  if (object === GLOBAL) return 'globalThis';
  if (typeof object === 'function' && object.name) return object.name;
  const global = (['Math', 'JSON', 'console', 'process'] as const).find(
    (name) => GLOBAL[name] === object,
  );
  return (
    global ??
    moduleName(object) ??
    ((!isPlainObject(object) || Object.hasOwn(object, 'constructor') ? className(object) : '') ||
      'object')
  );
}

/** The owner of a patch. Its name is costly to find, and most tests never need it. */
export class RealObject extends Double {
  constructor(
    object: object,
    private known: string | undefined,
  ) {
    super('', true, true);
    this.target = object;
  }

  override get name(): string {
    return (this.known ??= nameOfObject(this.target));
  }
}
