// Finds a Firefox, and runs one module in it. The page posts its results, so no driver is needed.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { findProgram } from './programs.js';
import { conformance } from './stage.js';

const NAMES = ['firefox-esr', 'firefox'];
const USUAL_PATHS = [
  '/Applications/Firefox.app/Contents/MacOS/firefox',
  'C:\\Program Files\\Mozilla Firefox\\firefox.exe',
];

export const NO_FIREFOX =
  'No Firefox was found. Install one (sudo apt-get install firefox-esr), or set FIREFOX_PATH.';

export const findFirefox = (env = process.env) =>
  findProgram('FIREFOX_PATH', NAMES, USUAL_PATHS, env);

const pageFor = (module) => `<!doctype html>
<script type="importmap">{ "imports": { "mockwright": "/node_modules/mockwright/dist/browser/index.js" } }</script>
<script type="module">
  import('/${module}').catch((error) => {
    const results = [{ title: 'loading', error: error + '\\n' + error.stack }];
    fetch('/results', { method: 'POST', body: JSON.stringify(results) });
  });
</script>`;

/** Serves a staged folder, with TypeScript compiled. It passes no request on. */
function serve(folder, module, onResults) {
  const esbuild = createRequire(join(conformance, 'runners/node/package.json'))('esbuild');
  async function contentOf(request) {
    const [path, query] = request.url.split('?');
    if (path === '/') return ['text/html', pageFor(module)];
    if (path === '/results') return ['text/plain', onResults(JSON.parse(await text(request)))];
    if (!/^(\/[\w-][\w.-]*)+$/.test(path)) throw new Error('Not a file of the folder.');
    const code = readFileSync(join(folder, path), 'utf8');
    if (query || !path.endsWith('.ts')) return ['text/javascript', code];
    const options = { loader: 'ts', sourcemap: 'inline', sourcefile: path };
    return ['text/javascript', (await esbuild.transform(code, options)).code];
  }
  return createServer((request, response) =>
    contentOf(request).then(
      ([type, body]) => response.setHeader('content-type', `${type}; charset=utf-8`).end(body),
      () => response.writeHead(404).end(),
    ),
  );
}

/** Keeps it off the network: it looks up no name, and its proxy is our server. */
function writeProfile(folder, port) {
  const preferences = {
    'network.dns.disabled': true,
    'network.proxy.type': 1,
    'network.proxy.failover_direct': false,
    'network.proxy.allow_bypass': false,
    'network.proxy.http': '127.0.0.1',
    'network.proxy.http_port': port,
    'network.proxy.ssl': '127.0.0.1',
    'network.proxy.ssl_port': port,
    'network.captive-portal-service.enabled': false,
    'network.connectivity-service.enabled': false,
  };
  const lines = Object.entries(preferences).map(
    ([name, value]) => `user_pref("${name}", ${JSON.stringify(value)});\n`,
  );
  mkdirSync(folder);
  writeFileSync(join(folder, 'user.js'), lines.join(''));
}

/** Returns what the module posts to `/results`. */
export async function runInFirefox(folder, module) {
  let server;
  const posted = new Promise((resolve) => (server = serve(folder, module, resolve)));
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const { port } = server.address();
  const profile = join(folder, 'profile');
  writeProfile(profile, port);

  const args = ['--headless', '--no-remote', '--profile', profile, `http://127.0.0.1:${port}/`];
  const firefox = spawn(findFirefox(), args, {
    env: { ...process.env, HOME: profile },
    stdio: ['ignore', 'ignore', 'pipe'],
    timeout: 300_000,
  });
  let printed = '';
  firefox.stderr.on('data', (chunk) => (printed += chunk));
  const ended = once(firefox, 'exit');
  try {
    const results = await Promise.race([posted, ended.then(() => undefined)]);
    if (!results) throw new Error(`Firefox ended before the page posted its results:\n${printed}`);
    return results;
  } finally {
    firefox.kill();
    server.close().closeAllConnections();
    await ended;
  }
}
