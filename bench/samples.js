export function median(values) {
  const sorted = values.toSorted((a, b) => a - b);
  const middle = (sorted.length - 1) / 2;
  return (sorted[Math.floor(middle)] + sorted[Math.ceil(middle)]) / 2;
}

/** Measures each subject once a round, in a rotating order, so that a change in the machine's speed affects all equally. */
export async function interleave(subjects, rounds, measure) {
  const samples = new Map(subjects.map((subject) => [subject, []]));
  for (let round = 0; round < rounds; round++) {
    for (const index of subjects.keys()) {
      const subject = subjects[(index + round) % subjects.length];
      samples.get(subject).push(await measure(subject));
    }
  }
  return samples;
}

export const short = (value) => String(Number(value.toPrecision(3)));

export const spreadOf = (values) =>
  `${short(Math.min(...values))} to ${short(Math.max(...values))}`;

/** Prints each subject's median and spread, and the ratio of the first to the best of the others, round by round. */
export function printComparison(title, unit, samples) {
  const rows = [...samples]
    .filter(([, values]) => values[0] !== null)
    .map(([subject, values]) => ({ subject, values, middle: median(values) }));
  console.log(`\n${title}`);
  for (const { subject, values, middle } of rows) {
    console.log(
      `  ${subject.padEnd(24)}${short(middle).padStart(8)} ${unit}  (${spreadOf(values)})`,
    );
  }
  const [ours, ...peers] = rows;
  const best = peers.reduce((a, b) => (b.middle < a.middle ? b : a));
  const ratios = ours.values.map((value, round) => value / best.values[round]);
  console.log(`  ratio to ${best.subject}: ${short(median(ratios))}×  (${spreadOf(ratios)})`);
}
