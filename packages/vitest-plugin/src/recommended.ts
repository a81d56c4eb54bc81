import { install } from './index';

// The plugin is loaded by the package's name, and exports only `install`: see tsup.config.js.
(install as (options: { recommended: true }) => void)({ recommended: true });
