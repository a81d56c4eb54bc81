import { clearTimeout, setTimeout } from 'node:timers';
import { shared } from './shared';

/** Node's timers as they were when the plugin loaded. Fake timers replace even this module's. */
export const realClock = shared('real clock', () => ({ setTimeout, clearTimeout }));
