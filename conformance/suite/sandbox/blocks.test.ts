import {
  arg,
  callsOf,
  configure,
  mock,
  onCall,
  patch,
  stub,
  UnexpectedCallError,
  UsageError,
  when,
} from 'mockwright';
import { errorOf, swallow } from '../../support/helpers';
import {
  afterAll,
  beforeAll,
  describe,
  expect,
  native,
  runnerName,
  test,
} from '../../support/runner';

configure({ scope: 'block' });

const api = mock<any>('Api');
const host = { mode: 'real', now: () => 'real' };
const seenInBodies: string[] = [];
// The runner's own option clears all calls before each test.
const canary = native.fn();

function expectNothingSetUp() {
  expect([host.mode, host.now()]).toEqual(['real', 'real']);
  for (const call of [api.fromBody, api.fromHook])
    expect(errorOf(call)).toBeInstanceOf(UnexpectedCallError);
}

describe('an earlier block', () => {
  test('sees nothing of a later one', expectNothingSetUp);
});

describe('a block', () => {
  const heard: unknown[] = [];
  const id = arg.capture();
  when(api.fromBody).returns('body');
  when(api.next).calledWith(id).returnsInOrder(1, 2);
  patch.value(host, 'mode', 'block');
  seenInBodies.push(host.mode);
  beforeAll(() => {
    when(api.fromHook).returns('hook');
    when(api.close).once();
    when(patch(host, 'now')).returns('patched');
    onCall(api.fromHook, ({ member }) => heard.push(member));
    configure({ maxCalls: 5 });
  });
  afterAll(() => {
    api.close();
    expect(host.mode).toBe('block');
  });

  function expectSetUp() {
    heard.length = 0;
    expect([api.fromBody(), api.fromHook(), host.now()]).toEqual(['body', 'hook', 'patched']);
    expect(heard).toEqual(['fromHook']);
    expect(errorOf(() => Array.from({ length: 6 }, api.fromBody)).message).toContain('maxCalls');
  }

  test.each([1, 2])('has its series and captors start again in each test (%d)', (turn) => {
    expect([api.next(turn), id.values]).toEqual([1, [turn]]);
  });
  test('reaches its tests from its body and its beforeAll', expectSetUp);

  describe('with one inside', () => {
    patch.value(host, 'mode', 'inner');
    test('reaches that too', () => {
      expectSetUp();
      expect(host.mode).toBe('inner');
    });
  });
  test('has its value back after that', () => expect(host.mode).toBe('block'));
});

describe('a block whose tests are all skipped', () => {
  when(api.never).once();
  when(patch(host, 'now')).returns('skipped');
  patch.value(host, 'mode', 'skipped');
  test.skip('owes nothing', () => {});
});

describe('a later block', () => {
  seenInBodies.push(host.mode);
  test('sees nothing of the earlier ones', () => {
    expectNothingSetUp();
    expect(['mock' in host.now, seenInBodies]).toEqual([false, ['block', 'real']]);
  });
});

describe('the calls of a beforeAll', () => {
  const mailer = stub<any>();
  beforeAll(() => {
    mailer.send('setup');
    canary();
  });
  const fromSetup = () => (canary.mock.calls.length > 0 ? [['setup']] : []);

  test.each([1, 2])("are visible in each test, unlike another test's (%d)", (turn) => {
    mailer.send(turn);
    expect(mailer.send.mock.calls).toEqual([...fromSetup(), [turn]]);
    expect(callsOf(mailer.send).map(({ args }) => args)).toEqual([[turn]]);
  });
  describe('and in an inner block', () => {
    test('until they are cleared', () => {
      expect(mailer.send.mock.calls).toEqual(fromSetup());
      mailer.send.mockClear();
    });
  });
  test('after which they stay cleared', () => expect(mailer.send).not.toHaveBeenCalled());
});

describe('a call in a beforeAll', () => {
  const send: any = stub.fn();
  beforeAll(() => void send());
  describe('that an inner one clears', () => {
    beforeAll(() => void send.mockClear());
    test('is gone', () => expect(send).not.toHaveBeenCalled());
  });
});

describe('a reset of all mocks that ends a beforeAll', () => {
  const read: any = stub.fn();
  beforeAll(() => {
    read.mockReturnValue('stale');
    // Under node:test nothing resets all mocks.
    if (runnerName === ('node' as string)) read.mockReset();
    else native.resetAllMocks();
  });
  describe('holds in an inner block', () => {
    test('first', () => expect(read()).toBeUndefined());
  });
  test('and after it', () => expect(read()).toBeUndefined());
});

test('the option cannot change in a test', () => {
  configure({ scope: 'block' });
  expect(() => configure({ scope: 'file' })).toThrow(UsageError);
  expect(() => configure({ scope: 'suite' as any })).toThrow("needs 'file' or 'block'");
  swallow(expectNothingSetUp);
});
