import { mock, mockClear, mockReset } from 'mockwright/extended';
import { beforeEach, describe, expect, native, test } from '../support/runner';

interface Api {
  read(): number;
}

describe('a leftover', () => {
  const api = mock<Api>();
  beforeEach(() => void native.clearAllMocks());
  test('is set', () => {
    api.read.mockReturnValueOnce(1);
    api.read.mockReturnValueOnce(2); // finds: error leaked-once
    api.read();
  });
  test('is taken', () => expect(api.read.mockReturnValueOnce(3)()).toBe(2));
});

describe.each([
  ['mockReset(double)', (api: any) => mockReset(api)],
  ["the mock's mockReset", (api: any) => api.read.mockReset()],
  ['resetAllMocks', () => native.resetAllMocks()],
])('a leftover that %s drops', (_, reset) => {
  const api = mock<Api>();
  beforeEach(() => {
    native.clearAllMocks();
    reset(api);
    api.read.mockReturnValue(0);
  });
  test('is set', () => void api.read.mockReturnValueOnce(1));
  test('is not taken', () => expect(api.read()).toBe(0));
});

describe('an answer that is used, with its call cleared', () => {
  const api = mock<Api>();
  test('is set', () => {
    api.read.mockReturnValueOnce(1)();
    mockClear(api);
  });
  test('is not taken', () => expect(api.read.mockReturnValue(0)()).toBe(0));
});
