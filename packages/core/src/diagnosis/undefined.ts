// Which call's `undefined` a TypeError is about. Nothing at run time links the two, and noting the
// place of each call would slow every passing test, so the source around the error is read instead.
import { messageOf } from '../failures/print';
import { isObject } from '../platform/values';
import { hadRuleWithNoAnswer, type PastCall } from './history';
import { escapeForRegExp, passagesOf, type Passage } from './passages';

const ABOUT_UNDEFINED = /\bundefined\b|is not (async )?iterable/;
const GIVES_NOTHING = /^(log|trace|debug|verbose|info|warn|warning|error|fatal|emit)$/;
const MOST_MEMBERS_TRIED = 12;
const MOST_CALLS_TRIED = 120;

const ARGUMENTS = '\\((?:[^()]|\\([^()]*\\))*\\)';
/** What may come before a call's name: `await this.db.from('user').`. */
const RECEIVER = `(?:await\\s+)?\\(?(?:await\\s+)?(?:[\\w$#]+(?:${ARGUMENTS})?[?!]?\\s*\\.\\s*)*`;
/** What may come before that, on the right of an assignment: `cached ?? `. */
const CHOICE = '(?:[^;{}]{1,300}?\\s(?:\\?\\??|:|\\|\\|)\\s+)?';
const ANY_NAME = '[\\w$]+';
const PLAIN_NAME = '(?<!\\.)[\\w$]+';

/** How surely the source shows that the error is about a call's result. */
const [NONE, LIKELY, HANDED_DOWN, CERTAIN] = [0, 1, 2, 3];

export function isAboutUndefined(error: unknown): error is Error {
  return (
    isObject(error) &&
    (error as Error).name === 'TypeError' &&
    ABOUT_UNDEFINED.test(messageOf(error))
  );
}

export function isLogging({ mock }: PastCall): boolean {
  return GIVES_NOTHING.test(String(mock.member));
}

const callTo = (name: string): string => `(?<![\\w$])${name}(?:\\?\\.|!)?(?:<[^()]*>)?\\(`;

function variablesGiven(call: string, text: string): string[] {
  const assignment = new RegExp(
    `([\\w$]+)\\s*(?::[^=;\\n]+)?=\\s*${CHOICE}${RECEIVER}${call}`,
    'g',
  );
  return [...text.matchAll(assignment)].map(([, variable = '']) => variable);
}

function mentions(text: string, variable: string, then: string): boolean {
  return new RegExp(`(?<![\\w$])${escapeForRegExp(variable)}(?![\\w$])${then}`).test(text);
}

/** @param call A pattern for the start of the call. */
function evidence(call: string, [top, ...callers]: readonly Passage[], error: Error): number {
  if (!top) return NONE;
  const [, key] = /\((?:reading|setting) '([\w$]+)'\)/.exec(messageOf(error)) ?? [];
  const use = key ? `[\\s)!]*(?:\\.\\s*${escapeForRegExp(key)}\\b|\\[)` : '';

  // The line fails on the result itself, or on a variable that was given it.
  if (new RegExp(`${call}[^]*${key ? '\\)' : ''}${use}`).test(top.at)) return CERTAIN;
  if (variablesGiven(call, top.before).some((each) => mentions(top.at, each, use))) return CERTAIN;

  const isHandedDown = ({ before, at }: Passage): boolean =>
    new RegExp(`[(,]\\s*${RECEIVER}${call}`).test(at) ||
    variablesGiven(call, before).some((each) => mentions(at, each, '\\s*[,)}]'));
  if (callers.some(isHandedDown)) return HANDED_DOWN;

  // It was kept in a field, somewhere else in the file.
  const isKept = variablesGiven(call, top.file).some((each) =>
    new RegExp(`[.#]${escapeForRegExp(each)}(?![\\w$])${use}`).test(top.at),
  );
  return isKept ? LIKELY : NONE;
}

/** Whether the error is about the result of some function, which may be this mock function or return its result. */
function mayBePassedOn(name: string, isAlone: boolean, passages: Passage[], error: Error): boolean {
  // The code's name for a mock function that stands alone need not be the test's.
  if (isAlone) return evidence(callTo(PLAIN_NAME), passages.slice(0, 1), error) === CERTAIN;
  const isReturned = new RegExp(`(?:return|=>)\\s*${RECEIVER}${callTo(name)}`);
  return (
    passages.some(({ file }) => isReturned.test(file)) &&
    evidence(callTo(ANY_NAME), passages.slice(0, 1), error) === CERTAIN
  );
}

/** The call whose `undefined` the error is about, if the source gives reason to think so. */
export function causeOf(error: Error, calls: readonly PastCall[]): PastCall | undefined {
  const passages = passagesOf(error);
  const latest = calls.findLast((call) => !isLogging(call));
  const tried = new Set<string>();
  let best: [PastCall | undefined, number] = [undefined, NONE];
  for (const call of calls.slice(-MOST_CALLS_TRIED).reverse()) {
    const mock = call.mock.parentMock ?? call.mock;
    const isAlone = mock.owner.target === mock.fn;
    const name = escapeForRegExp(
      (isAlone ? mock.label : String(mock.member)).split('.').at(-1) ?? '',
    );
    // Only the latest call to a member can be the one that the source shows.
    if (tried.has(name) || tried.size > MOST_MEMBERS_TRIED) continue;
    tried.add(name);
    if (!(call.miss ?? hadRuleWithNoAnswer(call)) || mock.access === 'set') continue;
    const found = evidence(callTo(name), passages, error);
    const weight =
      found === NONE && call === latest && mayBePassedOn(name, isAlone, passages, error)
        ? LIKELY
        : found;
    if (weight > best[1]) best = [call, weight];
  }
  return best[0];
}
