// One measurement, in a process of its own. Prints it as JSON.
//   node --expose-gc measure.js <work> <library>
//   node --expose-gc measure.js growth <what> <count>
import { libraries } from './libraries.js';
import { work } from './work.js';

const [name, subject, count] = process.argv.slice(2);
const figure =
  name === 'growth'
    ? (await import('./growth.js')).grow(subject, Number(count))
    : work[name](await libraries[subject]());
console.log(JSON.stringify(figure ?? null));
