// A reporter reads whatever a test throws, and must still report the file.
import { mock, stub } from 'mockwright';
import { mock as dropIn } from 'mockwright/extended';
import { test } from '../support/runner';

class HttpError extends Error {
  retry() {}
}

//!
test('a strict double of an error class', () => {
  throw mock(HttpError);
});

//!
test('a stub of an interface, by rejection', () => Promise.reject(stub<Error>('Failure')));

//!
test('a drop-in', () => {
  throw dropIn<Error>();
});

test('the file goes on', () => {});
