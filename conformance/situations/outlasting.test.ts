import { sleep } from '../support/helpers';
import { test } from '../support/runner';

test('outlasts the file before it', () => sleep(1000));
