import type { Place } from './finding';
import { callAt, linksOf } from './syntax';

const COMMENT = /(\/\/|\/\*)\s*mockwright-ignore\b/;

/** Whether there is a `// mockwright-ignore` on the line, above it, or above its chain of calls. */
export function isIgnored(place: Place): boolean {
  const { source, line } = place;
  if (!COMMENT.test(source.text)) return false;
  const call = callAt(place);
  const chainStart = (call && linksOf(call)[0]?.loc?.start.line) ?? line;

  const hasComment = (at: number): boolean =>
    source.syntax?.comments.some(
      ({ loc, value }) => loc?.end.line === at && /^\s*mockwright-ignore\b/.test(value),
    ) ?? COMMENT.test(source.lines[at - 1] ?? '');
  // A comment at the end of a line of code is about that line only.
  const hasCommentAbove = (at: number): boolean =>
    hasComment(at - 1) && /^\s*\/[/*]/.test(source.lines[at - 2] ?? '');
  return hasComment(line) || hasCommentAbove(line) || hasCommentAbove(chainStart);
}
