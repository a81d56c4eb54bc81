import { mock, when } from 'mockwright';
import { sleep } from '../support/helpers';
import { test } from '../support/runner';

test('forgets an await', () => {
  const mailer = mock<any>('Mailer');
  when(mailer.send).resolves();
  void sleep(300).then(() => mailer.send('ada').then(() => mailer.log('sent')));
});

// The runners start with the largest file, and this one must come before the one that outlasts it.
