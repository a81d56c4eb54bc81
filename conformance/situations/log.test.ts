import { logCalls, stub } from 'mockwright';
import { expect, test } from '../support/runner';

logCalls('calls.jsonl');

test('logs many long lines', () => {
  const api = stub<any>('Api');
  for (let id = 0; id < 500; id++) api.save(id, 'x'.repeat(9000));
  expect(api.save).toHaveBeenCalledTimes(500);
});
