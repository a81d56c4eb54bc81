import { state } from '../platform/state';
import { describe, errorOf } from './facts';
import { intendedRule } from './intended';
import { notes } from './notes';
import { report } from './report';
import { shownAmong } from './shown';
import { signatureOf } from './signature';
import { unusedLines } from './unused-lines';

state.diagnosis = {
  intendedRule,
  signatureOf,
  shownAmong,
  describe,
  errorOf,
  report,
  notes,
  unusedLines,
};
