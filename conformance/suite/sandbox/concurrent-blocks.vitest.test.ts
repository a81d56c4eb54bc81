import { configure, mock, when } from 'mockwright';
import { barrier, sleep } from '../../support/helpers';
import { afterAll, beforeAll, describe, expect, test } from '../../support/runner';

configure({ scope: 'block' });

const api = mock<any>('Api');
const [inHooks, inTests] = [barrier(2), barrier(2)];

for (const name of ['Ada', 'Bo']) {
  describe.concurrent(`the block of ${name}`, () => {
    let fromServer: Promise<unknown>;
    when(api.close).returns(name).once();
    beforeAll(async () => {
      await inHooks();
      when(api.name).returns(name);
      fromServer = sleep(5).then(() => api.name());
    });
    afterAll(() => expect(api.close()).toBe(name));

    test(`stays apart from the other: ${name}`, async () => {
      await inTests();
      expect([api.name(), await fromServer]).toEqual([name, name]);
    });
  });
}
