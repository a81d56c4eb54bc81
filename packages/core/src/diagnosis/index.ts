import { plugIn } from '../sandbox/wording';
import { deadLines } from './dead-lines';
import { errorOf, word } from './facts';
import { notes } from './notes';
import { report } from './report';

plugIn({ word, errorOf, report, notes, deadLines });
