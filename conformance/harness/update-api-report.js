// `npm run api` runs this after the build.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { apiReport } from './api-report.js';
import { repository } from './stage.js';

writeFileSync(join(repository, 'api-report.txt'), apiReport(repository));
