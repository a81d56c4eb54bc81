import {
  callsOf,
  environment,
  mock,
  onCall,
  patch,
  sandbox,
  TooManyCallsError,
  UsageError,
  VerificationError,
  verify,
  when,
} from 'mockwright';
import { barrier, errorOf, messageOf, sleep } from '../../support/helpers';
import { afterAll, beforeAll, describe, expect, test } from '../../support/runner';

const config = mock<any>('Config');
when(config.mode).returns('none');
const production = environment('production', () => void when(config.mode).returns('production'));
const development = environment('development', () => void when(config.mode).returns('development'));
const counted = environment('counted', () => void when(config.load).once());

test('production and development are switched within one test', () => {
  when(config.mode).returns('test');
  production.enter();
  expect(config.mode()).toBe('production');
  development.enter();
  expect(config.mode()).toBe('development');
  development.exit();
  expect(config.mode()).toBe('test');
});

test.each([1, 2])('an entered environment ends with its test (%d)', () => {
  expect(config.mode()).toBe('none');
  production.enter();
});

test('two runs that overlap each see their own rules, and the test sees neither', async () => {
  const meet = barrier(3);
  const read = async () => {
    await meet();
    return config.mode();
  };
  expect(await Promise.all([production.run(read), development.run(read), read()])).toEqual([
    'production',
    'development',
    'none',
  ]);
});

test("a run lies over the environment around it, and over a nested sandbox's rules", () => {
  const other = environment('other', () => void when(config.other).returns('other'));
  production.enter();
  expect(other.run(() => [config.other(), config.mode(), development.run(config.mode)])).toEqual([
    'other',
    'production',
    'development',
  ]);
  const nested = () => sandbox(() => (when(config.mode).returns('nested'), config.mode()));
  expect([nested(), development.run(nested)]).toEqual(['production', 'development']);
});

test('work that outlives a run no longer sees it', async () => {
  const { later } = production.run(() => ({ later: sleep().then(() => config.mode()) }));
  expect(await later).toBe('none');
});

test('calls are counted inside and outside', () => {
  config.mode('before');
  production.run(() => {
    config.mode('inside');
    development.run(() => config.mode('both'));
  });
  const args = (filter?: object) => callsOf(config.mode, filter).flatMap((call: any) => call.args);
  expect([
    args({ inside: production }),
    args({ outside: production }),
    args({ inside: production, outside: development }),
    args(),
  ]).toEqual([['inside', 'both'], ['before'], ['inside'], ['before', 'inside', 'both']]);
  expect(callsOf(config.mode).map((call: any) => call.environment)).toEqual([
    undefined,
    production,
    development,
  ]);
});

test('its patches and listeners end when it is left, and only its flow sees them', async () => {
  const clock = { now: () => 'real' };
  const [real, heard] = [clock.now, [] as unknown[]];
  const launch = environment('launch', () => {
    when(patch(clock, 'now')).returns('launch');
    onCall((call) => heard.push(call.member));
  });
  const running = launch.run(() => sleep().then(() => clock.now()));
  expect([clock.now(), await running, clock.now]).toEqual(['real', 'launch', real]);
  config.mode();
  expect(heard).toEqual(['now']);
});

test('its counts start anew at each activation, and are verified when it is left', async () => {
  counted.run(config.load);
  counted.run(config.load);
  expect(() => counted.run(() => {})).toThrow(VerificationError);
  await expect(counted.run(sleep)).rejects.toThrow(VerificationError);
  counted.enter();
  expect(() => counted.exit()).toThrow(VerificationError);
  counted.enter();
  expect(() => production.enter()).toThrow(VerificationError);
  expect(config.mode()).toBe('production');
  expect(messageOf(() => counted.enter())).toContain('Config.load was expected once');
});

test('a run that throws passes what it owes to the test', () => {
  expect(() =>
    counted.run(() => {
      throw new Error('expected by the test');
    }),
  ).toThrow('expected by the test');
  expect(() => verify()).toThrow(/^1 expectation failed.\s+1\) Config.load was expected once.*$/);
});

describe('never', () => {
  const fn = mock.fn();
  when(fn).never();
  const allowing = environment('allowing', () => void when(fn).returns('allowed'));

  test("a test's holds in its environments, and the file's does not", () => {
    expect(allowing.run(fn)).toBe('allowed');
    when(fn).never();
    expect(errorOf(() => allowing.run(fn))).toBeInstanceOf(TooManyCallsError);
  });

  test("a test's used-up atMost does not", () => {
    when(fn).atMost(1);
    fn();
    expect(allowing.run(fn)).toBe('allowed');
  });
});

describe('entered for the file', () => {
  beforeAll(() => production.enter());
  afterAll(() => production.exit());

  test.each([1, 2])('is inherited, and a test leaves it for itself alone (%d)', () => {
    expect(config.mode()).toBe('production');
    production.exit();
    expect(config.mode()).toBe('none');
  });
});

test.each<[RegExp, () => unknown]>([
  [/but none is entered/, () => production.exit()],
  [/but "development" is entered/, () => (development.enter(), production.exit())],
  [/returned a promise/, () => environment('async', async () => {}).enter()],
  [/while "outer" is being defined/, () => environment('outer', () => production.enter()).enter()],
  [
    /while an environment is being defined/,
    () => environment('outer', () => sandbox(() => {})).enter(),
  ],
  [/a name first/, () => (environment as any)(() => {})],
  [/needs a function/, () => (environment as any)('name')],
  [/needs a function/, () => production.run(1 as any)],
  [/needs an environment/, () => callsOf(config, { inside: 'production' as any })],
])('bad input: %s', (message, misuse) => {
  const error = errorOf(misuse);
  expect(error).toBeInstanceOf(UsageError);
  expect(error.message).toMatch(message);
});

test('a defining function that throws leaves nothing patched', () => {
  const clock = { now: () => 1 };
  const real = clock.now;
  const broken = environment('broken', () => {
    patch(clock, 'now');
    throw new Error('broken');
  });
  expect(() => broken.enter()).toThrow('broken');
  expect(clock.now).toBe(real);
});
