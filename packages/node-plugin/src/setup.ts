import { openFile } from '../../core/src/plugin/hooks';
import { followLifeCycle } from './life-cycle';
import { shieldReporters } from './reporters';
import { traits } from './traits';

const file = openFile(traits);
if (file) {
  followLifeCycle(file);
  shieldReporters();
}
