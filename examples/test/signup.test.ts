import { arg, inOrder, mock, patch, when } from 'mockwright';
import { Mailer, signUp, type Db } from '../src/signup';

const db = mock<Db>('Db');
const mailer = mock(Mailer);

test('stores the account, then welcomes it', async () => {
  when(patch(Date, 'now')).returns(100);
  inOrder(
    when(db.insert)
      .calledWith({ email: 'ada@example.com', plan: 'free', createdAt: 100 })
      .resolves(7),
    when(mailer.send)
      .calledWith(arg.named({ subject: 'Welcome' }))
      .resolves(),
  );

  expect(await signUp(db, mailer, 'Ada@example.com')).toBe(true);
});

test('takes back an account that cannot be mailed', async () => {
  when(db.insert).resolves(7);
  when(mailer.send).rejects('no such mailbox');
  when(db.remove).resolves();

  expect(await signUp(db, mailer, 'ada@example.com')).toBe(false);
  expect(db.remove).toHaveBeenCalledOnceWith(7);
});
