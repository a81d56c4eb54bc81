import { mock, when } from 'mockwright';
import { loadUser, type Api } from '../src/users';

test('retries once', async () => {
  const api = mock<Api>('Api');
  when(api.fetch).calledWith('/users/1').rejects('timeout').once();
  when(api.fetch).calledWith('/users/1').resolves({ name: 'Ada' }).once();
  when(api.remove).never();

  await loadUser(api, 1);

  expect(api.fetch).toHaveBeenCalledTimes(2); // the runner's own matcher
}); // once and never are checked here, with no line of code from the user
