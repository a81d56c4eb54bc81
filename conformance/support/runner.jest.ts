// Staged as support/runner.ts under Jest. The suite's only knowledge of its runner comes from here.
import { jest, test } from '@jest/globals';

export { afterAll, afterEach, beforeAll, beforeEach, describe, expect, test } from '@jest/globals';
export const native = jest;
export const runnerName = 'jest';
export const testThatFails = test.failing;
