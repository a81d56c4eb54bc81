import { configure, mock, when } from 'mockwright';
import { describe, test } from '../support/runner';

configure({ scope: 'block' });

const api = mock<any>('Api');

//!block 1 expectation failed in the block "outer > inner".
//!block Api.open was expected twice and was called once (@open).
//!blocknot Api.skipped
//!blocknot Api.failed
describe('outer', () => {
  describe('inner', () => {
    when(api.open).twice(); // @open
    test('calls once', () => void api.open());
  });

  //! Api.open() matches no rule.
  test('cannot use the rule of a block that has ended', () => void api.open());
});

describe('a block whose test fails', () => {
  when(api.failed).once();
  //! its own
  test('is not also told of missing calls', () => {
    throw new Error('its own');
  });
});
