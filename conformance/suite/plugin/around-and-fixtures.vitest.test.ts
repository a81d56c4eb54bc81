import { environment, mock, patch, sandbox, TooManyCallsError, when } from 'mockwright';
import * as vitest from 'vitest';
import { errorOf } from '../../support/helpers';

const { beforeAll, describe, expect, test } = vitest;
// Before Vitest 4.1 there is no such hook, so the function runs for each test.
const { aroundAll } = vitest as Partial<typeof vitest>;
const api = mock<any>('Api');

describe.each<[string, (setUp: () => void, run: () => Promise<void>) => Promise<void>]>([
  ['a sandbox', (setUp, run) => sandbox(() => (setUp(), run()))],
  ['an environment', (setUp, run) => environment('on', setUp).run(run)],
])('%s in aroundAll', (_, around) => {
  const db = { drop: () => 'dropped' };
  const setUp = () => {
    when(patch(db, 'drop')).never();
    when(api.name).returns('around');
  };
  let inHook: unknown = 'around';
  if (aroundAll) {
    aroundAll((run) => around(setUp, run));
    beforeAll(() => void (inHook = api.name()));
  }

  test.each([1, 2])('holds in its hooks and tests, which keep their own calls (%d)', async () => {
    const check = async () => {
      expect([inHook, api.name()]).toEqual(['around', 'around']);
      expect(api.name).toHaveBeenCalledTimes(1);
      expect(errorOf(() => db.drop())).toBeInstanceOf(TooManyCallsError);
    };
    await (aroundAll ? check() : around(setUp, check));
  });
});

const fixture =
  (name: string) =>
  // eslint-disable-next-line no-empty-pattern -- Vitest reads the pattern to find the fixtures in use
  async ({}, use: (value: unknown) => Promise<void>) => {
    const double = mock<any>(name);
    when(double.read).returns(name).twice();
    when(double.close).once();
    await use(double);
    double.close();
  };
const withFixtures = test
  .extend<any>({ file: [fixture('file'), { scope: 'file' }] })
  .extend<any>({ worker: [fixture('worker'), { scope: 'worker' }] });

for (const turn of [1, 2]) {
  withFixtures(
    `the rules of a shared fixture last as long as it does (${turn})`,
    ({ file, worker }: any) => {
      expect([file.read(), worker.read()]).toEqual(['file', 'worker']);
      expect(file.read).toHaveBeenCalledTimes(1);
      expect(errorOf(api.own).message).toContain('matches no rule');
      when(api.own).returns('own');
    },
  );
}
