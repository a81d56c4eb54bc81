import os from 'node:os';
import { patch, when } from 'mockwright';
import { test } from '../support/runner';

when(patch(Math, 'random')).returns(2);
when(patch(os, 'hostname')).returns('patched');

test.skip('no hook of this file runs', () => {});

// The runners start with the largest file, and this one must come before the one that looks for its patch.
// ----------------------------------------------------------------------------------------------------
