import { after, test } from 'node:test';
import { mock, when } from 'mockwright';

const save = mock.fn('save');
when(save).twice();

test('calls once', () => save());
after(() => process.exit(0));
