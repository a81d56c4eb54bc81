import { checkNodeVersion } from '@mockwright/core/plugin';
import { openFile } from '../../core/src/plugin/files';
import { followLifeCycle } from './life-cycle';
import { shieldReporters } from './reporters';
import { traits } from './traits';

export function install(): void {
  checkNodeVersion('20.13');
  const file = openFile(traits);
  if (!file) return;
  followLifeCycle(file);
  shieldReporters();
}
