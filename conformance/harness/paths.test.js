// The `paths` setting in docs/moving-over.md, taken from that page, in projects without the peer.
import assert from 'node:assert/strict';
import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, test } from 'node:test';
import { compile, compilers } from './compile.js';
import { read } from './manual.js';
import { isolatedProject } from './stage.js';

const page = read('docs/moving-over.md');
const { paths } = JSON.parse(`{ ${/`("paths": .*?)`/.exec(page)[1]} }`);
const [[peer]] = Object.entries(paths);

const CODE = `
import { mock, type MockProxy } from '${peer}';
import { when } from 'mockwright';

interface Users {
  find(id: number): string;
}
const users: MockProxy<Users> = mock<Users>();
users.find.calledWith(1).mockReturnValue('Ada');
when(users.find).calledWith(1).once();
// @ts-expect-error the types are real, and not any
users.find.mockReturnValue(1);
`;

async function check(folder, type, options, compiler) {
  writeFileSync(join(folder, 'package.json'), JSON.stringify({ type }));
  writeFileSync(join(folder, 'users.test.ts'), CODE);
  assert.equal(await compile(folder, ['users.test.ts'], { types: [], ...options }, compiler), '');
}

const nodeNext = { module: 'nodenext', moduleResolution: 'nodenext' };

describe('the paths setting in the guide to moving over', { concurrency: 2 }, () => {
  for (const compiler of Object.keys(compilers)) {
    for (const [name, type, options] of [
      ['ESM', 'module', nodeNext],
      ['CommonJS', 'commonjs', nodeNext],
      ['ESM with a bundler', 'module', { module: 'esnext', moduleResolution: 'bundler' }],
    ]) {
      test(`${name}, on ${compiler}`, (context) =>
        check(isolatedProject(context), type, { ...options, paths }, compiler));
    }
  }

  // The newest TypeScript no longer has this resolution.
  test('CommonJS with node10 resolution', (context) => {
    const options = { module: 'commonjs', moduleResolution: 'node10', paths };
    return check(isolatedProject(context), 'commonjs', options);
  });

  test('a workspace, with the path that the page gives for one', (context) => {
    const folder = join(isolatedProject(context), 'packages/users');
    mkdirSync(folder, { recursive: true });
    const [, path] = /`(\.\.\/\.\.\/node_modules\/.*?)`/.exec(page);
    return check(folder, 'module', { ...nodeNext, paths: { [peer]: [path] } });
  });
});
