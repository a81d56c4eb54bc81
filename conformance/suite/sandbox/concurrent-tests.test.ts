import http from 'node:http';
import type { AddressInfo } from 'node:net';
import { callsOf, environment, mock, patch, stub, when } from 'mockwright';
import { barrier, sleep } from '../../support/helpers';
import {
  afterAll,
  afterEach,
  beforeAll,
  beforeEach,
  describe,
  expect,
  native,
  runnerName,
  test,
} from '../../support/runner';

const shared = mock<any>('Shared', { value: 'file' });
const clock = { now: () => 'real' };
const realNow = clock.now;
afterAll(() => expect(clock.now).toBe(realNow));

describe('tests that overlap', () => {
  const [ruled, called] = [barrier(4), barrier(4)];
  const nativeMock = native.fn();

  async function body(name: string) {
    when(shared.get).returns(name).once();
    when(patch(clock, 'now')).returns(name).once();
    when(nativeMock).returns(name).once();
    shared.value = name;
    await ruled();
    expect([shared.get(), clock.now(), nativeMock(), shared.value]).toEqual([
      name,
      name,
      name,
      name,
    ]);
    await called();
    expect(shared.get).toHaveBeenCalledTimes(1);
    expect(callsOf(clock.now)).toHaveLength(1);
  }

  test.concurrent('see only their own rules, calls, patches and writes', () => body('plain'));
  test.concurrent.each(['a', 'b'])('also under each: %s', (name) => body(name));
  test.concurrent('and one that patches nothing sees the real code', async () => {
    environment('own', () => void when(shared.get).returns('entered')).enter();
    await ruled();
    expect([clock.now(), shared.get()]).toEqual(['real', 'entered']);
    expect(() => when(clock.now)).toThrow(/not patched here/);
    await called();
  });
});

describe('clearAllMocks in one of them', () => {
  const [called, cleared] = [barrier(2), barrier(2)];
  test.concurrent.each([true, false])("drops none of another's calls (%s)", async (clears) => {
    const fn = stub.fn();
    fn();
    await called();
    if (clears) native.clearAllMocks();
    await cleared();
    if (!clears) expect(fn).toHaveBeenCalledTimes(1);
  });
});

// Jest runs no hooks for concurrent tests.
(runnerName === 'vitest' ? describe : describe.skip)('hooks of tests that overlap', () => {
  const meet = barrier(2);
  beforeEach(async ({ task, onTestFinished }: any) => {
    await sleep();
    when(shared.get).returns(task.name).times(4);
    onTestFinished(() => expect(shared.get()).toBe(task.name));
    return () => expect(shared.get()).toBe(task.name);
  });
  afterEach(({ task }: any) => expect(shared.get()).toBe(task.name));

  test.concurrent.each(['first', 'second'])('%s', async (name) => {
    await meet();
    expect(shared.get()).toBe(name);
  });
});

describe('a server started in beforeAll', () => {
  const users = mock<any>('Users');
  const server = http.createServer((request, response) => response.end(users.find(request.url)));
  beforeAll(() => new Promise<void>((resolve) => server.listen(0, '127.0.0.1', resolve)));
  afterAll(() => new Promise((resolve) => server.close(resolve)));

  const get = (path: string) =>
    new Promise((resolve, reject) => {
      const { port } = server.address() as AddressInfo;
      http
        .get({ host: '127.0.0.1', port, path, agent: false }, (response) =>
          response.on('data', (data) => resolve(String(data))),
        )
        .on('error', reject);
    });

  test.each(['Ada', 'Bo'])("meets the running test's rules: %s", async (name) => {
    when(users.find).calledWith('/1').returns(name).once();
    expect(await get('/1')).toBe(name);
  });
});
