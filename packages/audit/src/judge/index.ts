// Turns a file's suspects into findings, by looking at the source code behind each.
import type { FileRecord, Suspect } from '../record';
import { codeFrameOf } from './code-frame';
import type { Context, Finding, Place, Verdict } from './finding';
import { projectFrames } from './frames';
import { isIgnored } from './ignore';
import { judgeLeakedOnce } from './leaked-once';
import { judgeSwallowedFailure, judgeUncalledImplementation } from './lost-assertion';
import { judgeTooFewArguments } from './never-matches';
import { Source } from './source';
import { judgeStaleCalls } from './stale-calls';
import { anchorOf } from './syntax';
import { judgeUnusedAnswer } from './unreached-stub';

export { plural, type Finding } from './finding';

export interface Judgement {
  readonly findings: readonly Finding[];
  /** Whether a suspect was dropped because its source could not be read or parsed. */
  readonly lacksSource: boolean;
}

function verdictOn(suspect: Suspect, context: Context): Verdict | undefined {
  switch (suspect.type) {
    case 'leaked-once':
      return judgeLeakedOnce(suspect, context);
    case 'too-few-arguments':
      return judgeTooFewArguments(suspect, context);
    case 'uncalled-implementation':
      return judgeUncalledImplementation(context);
    case 'swallowed-failure':
      return judgeSwallowedFailure(suspect, context);
    case 'unused-answer':
      return judgeUnusedAnswer(suspect, context);
    case 'stale-calls':
      return judgeStaleCalls(suspect);
  }
}

function placeOf({ node }: Verdict, nearest: Place): Place {
  const start = node && anchorOf(node).loc?.start;
  return start ? { ...nearest, line: start.line, column: start.column + 1 } : nearest;
}

/** Of a file's stale calls, those are shown first where the test made no call itself. */
function rankOf(suspect: Suspect): number {
  if (suspect.type === 'stale-calls') return suspect.hasOwnCalls ? 3 : 2;
  return suspect.type === 'unused-answer' ? 1 : 0;
}

export function judge(testFile: string, { suspects, isWhole }: FileRecord): Judgement {
  const sources = new Map<string, Source | undefined>();
  const placesIn = (stack: string): (Place | undefined)[] =>
    projectFrames(stack).map(({ file, line, column }) => {
      if (!sources.has(file)) sources.set(file, Source.read(file));
      const source = sources.get(file);
      return source && line <= source.lines.length ? { source, line, column } : undefined;
    });

  const findings: Finding[] = [];
  /** An unused answer is not reported again if it has leaked or holds a lost assertion. */
  const explained = new Set<string>();
  /** A test that stops early leaves many answers unused. The first is enough. */
  const unreached = new Set<string>();
  let lacksSource = false;
  for (const suspect of suspects.toSorted((a, b) => rankOf(a) - rankOf(b))) {
    const isExplained = explained.has(suspect.stack) || unreached.has(suspect.test);
    if (suspect.type === 'unused-answer' && isExplained) continue;
    const [nearest, ...outer] = placesIn(suspect.stack);
    const frames = nearest && ([nearest, ...outer.flatMap((place) => place ?? [])] as const);
    const verdict = frames && verdictOn(suspect, { frames, testFile, isWhole, suspects });
    if (!nearest || !verdict) {
      lacksSource ||= !nearest?.source.syntax;
      continue;
    }
    explained.add(suspect.stack);
    if (verdict.kind === 'unreached-stub') unreached.add(suspect.test);
    const place = placeOf(verdict, nearest);
    if (isIgnored(place)) continue;

    const { kind, level, message, fix, needsEveryRun, laterTests } = verdict;
    const { source, line, column } = place;
    const where = { file: source.file, line, column, testFile, test: suspect.test };
    findings.push({
      kind,
      level,
      message,
      fix,
      needsEveryRun,
      laterTests,
      ...where,
      codeFrame: codeFrameOf(place),
    });
    if (kind === 'stale-calls') break;
  }
  return { findings, lacksSource };
}
