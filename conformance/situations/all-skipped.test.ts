import { patch, when } from 'mockwright';
import { test } from '../support/runner';

when(patch(Math, 'random')).returns(2);

test.skip('no hook of this file runs', () => {});

// Vitest runs the largest file first, and this one must come before the one that looks for its patch.
// ----------------------------------------------------------------------------------------------------
