import { mock, when } from 'mockwright';
import { sleep } from '../support/helpers';
import { test } from '../support/runner';

test.concurrent('a call just after done counts', (done: any) => {
  const fn = mock.fn();
  when(fn).once();
  void sleep().then(() => {
    done();
    fn();
  });
});

//! fn was expected once
test.concurrent('done is followed by verification', (done: any) => {
  when(mock.fn()).once();
  void sleep().then(() => done());
});
