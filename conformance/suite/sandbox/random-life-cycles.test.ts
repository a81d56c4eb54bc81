// Random programs over sandboxes, environments, verification, resets, patches, native spies, modules and
// chains.
// LIFE_CYCLE_RUNS sets how many, and LIFE_CYCLE_SEED the seed of the first; each has the next seed.
import { hasDefaultSeeds, runs as scaled, seedFrom } from '../../support/helpers';
import { play, type Tally } from '../../support/life-cycle-model';
import { programOf, smallerThan, type Step } from '../../support/life-cycle-programs';
import { expect, native, test } from '../../support/runner';

const variables = (globalThis as any).process?.env ?? {};
const runs = Number(variables.LIFE_CYCLE_RUNS ?? scaled(400));
const firstSeed = Number(variables.LIFE_CYCLE_SEED ?? seedFrom(1));

const REACHED = [
  'report at verify',
  'report at reset',
  'report at enter',
  'report at exit',
  'report at the end of a run',
  'report at end',
  'report at end after an error',
  'left out as told',
  'told again after an await',
  'a wrong call for a missing one',
  'a violation escaped',
  'a sandbox handed on',
  'a run handed on',
  'a predicate threw',
  'a listener threw',
  'patch met a spy',
  'a rule on a spy',
  'a rule on a module',
  'a chain',
];

async function shrink(program: Step[]): Promise<string> {
  for (const smaller of smallerThan(program))
    if ((await play(smaller, {})).length > 0) return shrink(smaller);
  return [JSON.stringify(program), ...(await play(program, {}))].join('\n');
}

test(
  'no violation is lost or stands twice in a report, and every object ends as it began',
  async () => {
    const tally: Tally = {};
    const failed: number[] = [];
    for (let seed = firstSeed; seed < firstSeed + runs; seed++) {
      if ((await play(programOf(seed), tally)).length > 0) failed.push(seed);
      // Jest would hold every spy until the file ends.
      if (seed % 100 === 0) native.restoreAllMocks();
    }
    if (variables.LIFE_CYCLE_RUNS) console.log(`${runs} ran, ${failed.length} failed`, tally);

    const examples: string[] = [];
    for (const seed of failed.slice(0, 10))
      examples.push(`Seed ${seed}: ${await shrink(programOf(seed))}`);
    expect(examples).toEqual([]);
    if (runs >= 400 && hasDefaultSeeds)
      expect(Object.keys(tally)).toEqual(expect.arrayContaining(REACHED));
  },
  60_000 + runs * 20,
);
