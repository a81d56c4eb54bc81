// Plays random programs against the library and against a small model of the manual. They combine every
// kind of mock function with counts, native setters, clears, resets, environments and fake timers.
import fc from 'fast-check';
import { sandbox } from 'mockwright';
import { hasDefaultSeeds, runs, seedFrom } from '../../support/helpers';
import { Manual, Sandbox } from '../../support/model/manual';
import { hasNativeMocks, Player } from '../../support/model/player';
import { sequences } from '../../support/model/programs';
import { expect, native, test } from '../../support/runner';

const numRuns = runs(250);

test(
  'the library agrees with the model on rules, calls, environments and nested sandboxes',
  () => {
    const seen = new Set<string>();
    native.useRealTimers();
    fc.assert(
      fc.property(sequences(hasNativeMocks), (program) =>
        sandbox(() => {
          const manual = new Manual();
          manual.sandbox = new Sandbox('test');
          const player = new Player(program, manual, 'file', seen);
          player.inSandbox(() => player.play(program.code));
          player.setTimers(false);
          player.assertAgreement();
        }),
      ),
      { seed: seedFrom(20261221), numRuns, includeErrorInReport: true },
    );
    // A run that has been cut short, or has other seeds, need not meet every outcome.
    if (numRuns < 250 || !hasDefaultSeeds) return;
    expect([...seen]).toEqual(
      expect.arrayContaining([
        ...['value.0', 'value.1', 'real', 'fake', 'undefined', 'assertion', 'a predicate threw'],
        ...['TooManyCallsError', 'UnexpectedCallError'],
      ]),
    );
  },
  60_000 + numRuns * 50,
);
