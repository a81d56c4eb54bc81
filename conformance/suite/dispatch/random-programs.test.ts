// Plays random programs against the library and against a small model of the design's rules.
import fc from 'fast-check';
import { callsOf, environment, mock, sandbox, verify, when } from 'mockwright';
import { hasDefaultSeeds, runs, seedFrom } from '../../support/helpers';
import { expect, test } from '../../support/runner';

const counts: Record<
  string,
  { least: number; most: number; ceiling?: boolean; add: (rule: any) => unknown }
> = {
  any: { least: 0, most: Infinity, add: () => {} },
  once: { least: 1, most: 1, add: (rule) => rule.once() },
  twice: { least: 2, most: 2, add: (rule) => rule.twice() },
  atLeast: { least: 2, most: Infinity, add: (rule) => rule.atLeast(2) },
  atMost: { least: 0, most: 1, ceiling: true, add: (rule) => rule.atMost(1) },
  between: { least: 1, most: 2, ceiling: true, add: (rule) => rule.atLeast(1).atMost(2) },
  never: { least: 0, most: 0, ceiling: true, add: (rule) => rule.never() },
  series: { least: 0, most: 2, add: () => {} },
};

const ruleSpec = fc.record({
  argument: fc.constantFrom(undefined, 0, 1, 2),
  count: fc.constantFrom('any', 'any', 'once', ...Object.keys(counts)),
  isDefault: fc.constantFrom(false, false, false, true),
});
const { program } = fc.letrec<any>((tie) => ({
  program: fc.array(tie('step'), { maxLength: 14, size: 'max', depthIdentifier: 'depth' }),
  step: fc.oneof(
    { maxDepth: 3, depthIdentifier: 'depth' },
    { weight: 10, arbitrary: fc.record({ do: fc.constant('call'), argument: fc.nat(2) }) },
    {
      weight: 6,
      arbitrary: fc.record({
        do: fc.constant('rules'),
        rules: fc.array(ruleSpec, { minLength: 1, maxLength: 4 }),
      }),
    },
    { weight: 1, arbitrary: fc.record({ do: fc.constantFrom('verify', 'count') }) },
    {
      weight: 1,
      arbitrary: fc.record({
        do: fc.constant('enter'),
        rules: fc.array(ruleSpec, { maxLength: 3 }),
      }),
    },
    {
      weight: 2,
      arbitrary: fc.record({
        do: fc.constantFrom('sandbox', 'run'),
        rules: fc.array(ruleSpec, { maxLength: 3 }),
        body: tie('program'),
      }),
    },
  ),
}));

function inModel(steps: any[]) {
  const trail: unknown[] = [];
  let ids = 0;
  const make = (specs: any[]) =>
    specs.map((spec) => ({ ...spec, ...counts[spec.count], id: ids++, taken: 0, told: false }));
  const owed = (rules: any[]) =>
    rules.filter((rule) => rule.taken < rule.least && !rule.told && (rule.told = true)).length > 0;
  const settle = (box: any, runs: any[][]) => {
    const failed = [box.rules, box.entered ?? [], ...runs].map(owed).includes(true) || box.failed;
    box.failed = false;
    return failed ? 'VerificationError' : 'ok';
  };

  function call(argument: number, boxes: any[], runs: any[]) {
    const environments = [
      ...runs.map((run) => run.rules),
      boxes.find((box) => box.entered)?.entered ?? [],
    ];
    for (const isDefault of [false, true]) {
      const matching = (layers: any[][]) =>
        layers
          .map((rules) =>
            rules.filter(
              (rule) =>
                rule.isDefault === isDefault && [undefined, argument].includes(rule.argument),
            ),
          )
          .find((rules) => rules.length > 0);
      const ofTest = matching(boxes.map((box) => box.rules));
      const rules = matching(environments) ?? ofTest;
      if (!rules) continue;
      if (
        ofTest?.some((rule) => rule.most === 0) ||
        rules.some((rule) => rule.ceiling && rule.taken >= rule.most)
      )
        return 'TooManyCallsError';
      const rule =
        rules.find(
          ({ taken, least, most }) => taken < least || (most < Infinity && taken < most),
        ) ?? rules.at(-1);
      if (rule.taken >= rule.most) return 'TooManyCallsError';
      return `${rule.id}.${rule.count === 'series' ? rule.taken++ : (rule.taken++, 0)}`;
    }
    return 'UnexpectedCallError';
  }

  function play(body: any[], boxes: any[], runs: any[]) {
    const [box] = boxes;
    for (const step of body) {
      if (step.do === 'rules') box.rules.push(...make(step.rules));
      if (step.do === 'count') trail.push(box.calls);
      if (step.do === 'verify')
        trail.push(
          settle(
            box,
            runs.filter((run) => run.box === box).map((run) => run.rules),
          ),
        );
      if (step.do === 'sandbox') open(step.body, boxes, runs);
      if (step.do === 'call') {
        const outcome = call(step.argument, boxes, runs);
        box.calls++;
        box.failed ||= outcome.endsWith('Error');
        trail.push(outcome);
      }
      if (step.do === 'enter') {
        trail.push(owed(box.entered ?? []) ? 'VerificationError' : 'ok');
        box.entered = make(step.rules);
      }
      if (step.do === 'run') {
        const rules = make(step.rules);
        play(step.body, boxes, [{ rules, box }, ...runs]);
        trail.push(owed(rules) ? 'VerificationError' : 'ok');
      }
    }
  }
  function open(body: any[], boxes: any[], runs: any[]) {
    const box = { rules: [], calls: 0, failed: false };
    play(body, [box, ...boxes], runs);
    trail.push(settle(box, []));
  }
  open(steps, [], []);
  return trail;
}

function inLibrary(steps: any[]) {
  const trail: unknown[] = [];
  const fn = mock.fn();
  let ids = 0;
  const note = (action: () => unknown) => {
    try {
      const outcome = action();
      trail.push(outcome ?? 'ok');
    } catch (error: any) {
      trail.push(error.name);
    }
  };
  const add = (specs: any[]) => {
    for (const { argument, count, isDefault } of specs) {
      const [rule, id] = [when(fn), ids++];
      if (argument !== undefined) rule.calledWith(argument);
      if (isDefault) rule.byDefault();
      if (count === 'series') rule.returnsInOrder(`${id}.0`, `${id}.1`);
      else counts[count].add(rule.returns(`${id}.0`));
    }
  };
  function play(body: any[]) {
    for (const step of body) {
      if (step.do === 'rules') add(step.rules);
      if (step.do === 'count') note(() => callsOf(fn).length);
      if (step.do === 'verify') note(() => verify());
      if (step.do === 'sandbox') note(() => sandbox(() => play(step.body)));
      if (step.do === 'call') note(() => fn(step.argument));
      if (step.do === 'enter') note(() => environment('entered', () => add(step.rules)).enter());
      if (step.do === 'run')
        note(() => environment('run', () => add(step.rules)).run(() => play(step.body)));
    }
  }
  note(() => sandbox(() => play(steps)));
  return trail;
}

test('the library agrees with the model on rules, calls, environments and nested sandboxes', () => {
  const seen = new Set<unknown>();
  fc.assert(
    fc.property(program, (steps: any) => {
      const expected = inModel(steps);
      expected.forEach((outcome) => seen.add(outcome));
      expect(inLibrary(steps)).toEqual(expected);
    }),
    { seed: seedFrom(20261221), numRuns: runs(300) },
  );
  // A run that has been cut short, or has other seeds, need not meet every outcome.
  if (runs(300) < 300 || !hasDefaultSeeds) return;
  expect([...seen]).toEqual(
    expect.arrayContaining([
      'ok',
      '0.0',
      '0.1',
      'VerificationError',
      'TooManyCallsError',
      'UnexpectedCallError',
    ]),
  );
}, 60_000);
