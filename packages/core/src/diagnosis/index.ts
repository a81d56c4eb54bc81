import { registerDiagnosis } from '../ledger/wording';
import { describe, errorOf } from './facts';
import { notes } from './notes';
import { report } from './report';
import { unusedLines } from './unused-lines';

registerDiagnosis({ describe, errorOf, report, notes, unusedLines });
