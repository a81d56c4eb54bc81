import { withoutEffects } from '../failures/no-effects';
import { state } from '../platform/state';
import { describe, errorOf } from './facts';
import { intendedRule } from './intended';
import { notes } from './notes';
import { report } from './report';
import { shownAmong } from './shown';
import { signatureOf } from './signature';
import { noteRuleLines, unusedLines } from './unused-lines';

state.diagnosis = {
  intendedRule: withoutEffects(intendedRule),
  signatureOf,
  shownAmong,
  describe: withoutEffects(describe),
  errorOf,
  report,
  notes: withoutEffects(notes),
  noteRuleLines: withoutEffects(noteRuleLines),
  unusedLines,
};
