//!file 2 expectations failed.
//!file Mailer.send("ada") was called at @late, from "forgets an await", after that test had ended
import { configure, mock, when } from 'mockwright';
import { barrier, sleep } from '../support/helpers';
import { expect, test } from '../support/runner';

configure({ lateCalls: 'fail' });
const mailer = mock<any>('Mailer');
const nextTestRuns = barrier(2);

test('forgets an await', () => {
  void nextTestRuns().then(async () => {
    const { id } = mailer.send('ada').receipt; // @late
    await mailer.log(id).catch(() => {});
  });
});

//! Mailer.send was expected once and was not called
test('is not given that call', async () => {
  when(mailer.send).once();
  await nextTestRuns();
  await sleep();
  expect(mailer).toHaveNoCalls();
});
