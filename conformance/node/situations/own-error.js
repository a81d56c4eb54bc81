import { afterEach, test } from 'node:test';
import { inspect } from 'node:util';
import { stub, when } from 'mockwright';

class LoginError extends Error {
  #password = ['hunter', 2].join('');
  [inspect.custom]() {
    return `${this.stack} (${this.#password.length} characters hidden)`;
  }
}
const error = new LoginError('refused');

afterEach((t) => t.after(() => console.log('is the same error:', t.error.cause === error)));

test('fails by itself', () => {
  const users = stub('Users');
  when(users.find).calledWith(1).returns('Ada');
  if (!users.find(2)) throw error;
});
