import { test } from 'node:test';
import { mock, when } from 'mockwright';

test('unfinished', { todo: true }, () => void when(mock.fn('save')).once());
