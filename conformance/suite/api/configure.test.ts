import {
  configure,
  mock,
  reset,
  sandbox,
  stub,
  TooManyCallsError,
  UsageError,
  when,
} from 'mockwright';
import { errorOf, messageOf, swallow, type Api } from '../../support/helpers';
import { describe, expect, test } from '../../support/runner';

describe('configure', () => {
  test("unusedRules reports a test's rules that took no call", () => {
    const message = messageOf(() => {
      configure({ unusedRules: 'fail' });
      const api = mock<Api>('Api');
      when(api.fetch);
      when(api.get).calledWith('unused');
      when(api.get).byDefault();
      when(api.remove).never();
      void api.fetch('used');
    });
    expect(message).toBe(
      '1 expectation failed.\n\n1) The rule for Api.get("unused") took no call (HERE), and unusedRules is \'fail\'. Remove it, or mark it byDefault().',
    );
  });

  test('options are inherited, and end with their sandbox', () => {
    sandbox(() => {
      configure({ unusedRules: 'fail' });
      configure({ maxCalls: 5 });
      expect(messageOf(() => when(mock.fn()))).toContain('took no call');
    });
    sandbox(() => when(mock.fn()));
  });

  test('maxCalls names the busiest member, and holds though swallowed', () => {
    const loop = (call: (fn: () => unknown) => unknown) => () => {
      configure({ maxCalls: 10 });
      const api = stub<Api>('Api');
      api.remove(1);
      for (let count = 0; count < 20; count++) call(api.get);
    };
    expect(errorOf(loop((fn) => fn()))).toBeInstanceOf(TooManyCallsError);
    expect(messageOf(loop(swallow))).toMatch(
      /recorded 10 calls.*busiest member is Api.get, with 9[^]*happened 11 times/,
    );
  });

  test('dropped calls no longer count toward maxCalls', () => {
    configure({ maxCalls: 1 });
    const fn = stub.fn();
    fn();
    reset();
    fn();
    expect(fn).toHaveBeenCalledTimes(1);
  });

  test.each<[RegExp, any]>([
    [/no option "copyArgs".*copyArguments, unusedRules, maxCalls/, { copyArgs: true }],
    [/true or false/, { copyArguments: 1 }],
    [/'fail' or 'ignore'/, { unusedRules: 'error' }],
    [/1 or more/, { maxCalls: 0 }],
    [/an object of options/, null],
  ])('bad input: %s', (message, options) => {
    expect(() => configure(options)).toThrow(message);
    expect(() => configure(options)).toThrow(UsageError);
  });
});
