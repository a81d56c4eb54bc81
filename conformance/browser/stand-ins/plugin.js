// A Vite plugin that gives the stand-ins to the suite's files, and to no others.
import { fileURLToPath } from 'node:url';
import { globals, modules } from './node.js';

const STAND_INS = JSON.stringify(fileURLToPath(new URL('node.js', import.meta.url)));
const PREFIX = '\0stand-in:';

export function standIns(root) {
  const isOfSuite = (file = '') =>
    ['suite', 'failing', 'support'].some((part) => file.startsWith(`${root}/${part}/`));

  return {
    name: 'stand-ins',
    enforce: 'pre',
    resolveId: (id, importer) =>
      id.startsWith('node:') && isOfSuite(importer) ? PREFIX + id : undefined,
    load(id) {
      if (!id.startsWith(PREFIX)) return undefined;
      const name = id.slice(PREFIX.length);
      if (name === 'node:globals')
        return `import { globals } from ${STAND_INS};\nexport const { ${Object.keys(globals)} } = globals;`;
      if (!modules[name]) throw new Error(`Add a stand-in for ${name} to ${STAND_INS}.`);
      const keys = Object.keys(modules[name]);
      return [
        `import { modules } from ${STAND_INS};`,
        `const { ${keys.map((key) => `${key}: _${key}`)} } = modules['${name}'];`,
        `export { ${keys.map((key) => `_${key} as ${key}`)} };`,
      ].join('\n');
    },
    // An import at the end moves no line.
    transform: (code, id) =>
      isOfSuite(id)
        ? { code: `${code}\nimport { ${Object.keys(globals)} } from 'node:globals';`, map: null }
        : undefined,
  };
}
