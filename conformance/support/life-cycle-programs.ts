// Random programs over the whole life cycle, as plain data. A seed always gives the same program.

/** Members of two strict doubles and a module, then functions of real objects. A chain starts at `c`. */
export const MEMBERS = ['a.f', 'a.g', 'b.f', 'a.c', 'm.f', 'm.c'] as const;
export const PLACES = ['plain.f', 'instance.f', 'prototype.f'] as const;
export type Place = (typeof PLACES)[number];
type Subject = 'a' | 'b' | 'm' | 'all';
export type Target = (typeof MEMBERS)[number] | Place;

/** The least and the most calls that each kind of rule takes. */
export const COUNTS = {
  any: [0, Infinity],
  byDefault: [0, Infinity],
  oneOff: [0, 1],
  once: [1, 1],
  twice: [2, 2],
  atLeast: [1, Infinity],
  atMost: [0, 1],
  never: [0, 0],
} as const;
export type Count = keyof typeof COUNTS;

const SETTERS = ['mockReturnValue', 'mockReturnValueOnce', 'mockImplementationOnce'] as const;

export type Step =
  /** `escapes` lets the step's error go on, where otherwise it is swallowed. */
  | { do: 'call'; on: Target; key: number; times: number; escapes: boolean }
  | { do: 'verify' | 'reset'; of: Subject; escapes: boolean }
  | { do: 'sandbox'; body: Step[]; isAsync: boolean; escapes: boolean }
  | { do: 'run'; define: Step[]; body: Step[]; isAsync: boolean; escapes: boolean }
  | { do: 'enter'; define: Step[]; escapes: boolean }
  | { do: 'exit'; escapes: boolean }
  /** With `patches` off, a rule goes to whatever is in the place, such as a native spy. */
  | { do: 'rule'; on: Target; key: number | 'any' | 'throws'; count: Count; patches: boolean }
  | { do: 'setter'; on: Target; setter: (typeof SETTERS)[number] }
  | { do: 'listen'; to: Subject; key: number }
  | { do: 'mockClear' | 'mockReset'; on: Target }
  | { do: 'patch' | 'getter' | 'spyOn'; on: Place }
  | { do: 'restore' | 'mockRestore'; which: number }
  | { do: 'clearAllMocks' | 'resetAllMocks' | 'restoreAllMocks' | 'await' | 'throw' };

export function programOf(seed: number): Step[] {
  let state = seed;
  /** A whole number below `limit`, from a counter and an integer hash. */
  function below(limit: number) {
    let bits = (state = (state + 0x9e3779b9) | 0);
    bits = Math.imul(bits ^ (bits >>> 16), 0x21f0aaad);
    bits = Math.imul(bits ^ (bits >>> 15), 0x735a2d97);
    return ((bits ^ (bits >>> 15)) >>> 0) % limit;
  }
  const pick = <const T>(choices: readonly T[]) => choices[below(choices.length)]!;
  const oneIn = (odds: number) => below(odds) === 0;

  // Steps only meet if they are about the same things, so each program keeps to a few.
  const places = pick([[], [], [pick(PLACES)], ['instance.f', 'prototype.f']]) as Place[];
  const members = places.length > 0 ? [pick(MEMBERS)] : [pick(MEMBERS), pick(MEMBERS)];
  const targets = [...members, ...places, ...places];
  const subject = () => pick(['all', 'all', 'all', 'all', 'a', 'b', 'm']);

  const rule = (): Step => ({
    do: 'rule',
    on: pick(targets),
    key: oneIn(12) ? 'throws' : pick([0, 1, 'any']),
    count: oneIn(4) ? 'once' : pick(Object.keys(COUNTS) as Count[]),
    patches: !oneIn(3),
  });
  const setter = (): Step => ({ do: 'setter', on: pick(targets), setter: pick(SETTERS) });
  const listen = (): Step => ({ do: 'listen', to: subject(), key: below(2) });
  const define = () =>
    Array.from({ length: 1 + below(2) }, () => pick([rule, rule, rule, setter, listen])());

  function ofPatches(): Step {
    const kind = pick(['patch', 'patch', 'getter', 'spyOn', 'spyOn', 'restore', 'mockRestore']);
    if (kind === 'restore' || kind === 'mockRestore') return { do: kind, which: below(6) };
    return oneIn(15) ? { do: 'restoreAllMocks' } : { do: kind, on: pick(places) };
  }

  function steps(depth: number, canAwait: boolean): Step[] {
    const list: Step[] = [];
    for (let left = 1 + below(depth === 0 ? 10 : 5); left > 0; left--) {
      const [roll, escapes] = [below(100), depth > 0 && oneIn(4)];
      if (places.length > 0 && oneIn(3)) list.push(ofPatches());
      else if (roll < 24) list.push(rule());
      else if (roll < 50) {
        const times = oneIn(300) ? 13 : 1;
        list.push({ do: 'call', on: pick(targets), key: below(2), times, escapes });
      } else if (roll < 58) {
        list.push({ do: 'verify', of: subject(), escapes });
        if (canAwait && oneIn(3)) list.push({ do: 'await' });
        if (oneIn(2)) list.push({ do: 'verify', of: subject(), escapes: false });
      } else if (roll < 62) list.push({ do: 'reset', of: subject(), escapes });
      else if (roll < 66) list.push(setter());
      else if (roll < 68) list.push(listen());
      else if (roll < 71) list.push({ do: pick(['mockClear', 'mockReset']), on: pick(targets) });
      else if (roll < 74) list.push({ do: pick(['clearAllMocks', 'resetAllMocks']) });
      else if (roll < 79) list.push({ do: 'enter', define: define(), escapes });
      else if (roll < 82) list.push({ do: 'exit', escapes });
      else if (roll < 84 && canAwait) list.push({ do: 'await' });
      else if (depth < 3) {
        const isAsync = canAwait && oneIn(2);
        const body = steps(depth + 1, isAsync);
        if (oneIn(4)) body.push({ do: 'throw' });
        list.push(
          roll < 94
            ? { do: 'sandbox', body, isAsync, escapes }
            : { do: 'run', define: define(), body, isAsync, escapes },
        );
      }
    }
    return list;
  }
  return steps(0, true);
}

/** Each program that lacks one step, or has a step's body in place of the step. */
export function* smallerThan(program: Step[]): Generator<Step[]> {
  for (const [at, step] of program.entries()) {
    const instead = (...steps: Step[]) => [
      ...program.slice(0, at),
      ...steps,
      ...program.slice(at + 1),
    ];
    yield instead();
    if (!('body' in step)) continue;
    yield instead(...step.body);
    for (const body of smallerThan(step.body)) yield instead({ ...step, body });
  }
}
