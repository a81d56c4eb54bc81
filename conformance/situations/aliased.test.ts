import { when } from 'mockwright';
import { expect, test } from '../support/runner';
import { api } from './shared-double';

test('a double in a shared module has nothing from another file', () => {
  expect([api.port, api.get.mock.calls.length, api.get()]).toEqual([80, 0, undefined]);
  api.port = 81;
  api.get.mockReturnValue(1);
  expect([api.port, api.get()]).toEqual([81, 1]);
});

//! api.put was expected once and was not called
test('it is a double of the main entry too', () => {
  when(api.put).once();
});
