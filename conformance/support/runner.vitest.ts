// Staged as support/runner.ts under Vitest. The suite's only knowledge of its runner comes from here.
import { test, vi } from 'vitest';

export { afterAll, afterEach, beforeAll, beforeEach, describe, expect, test } from 'vitest';
export const native = vi;
export const runnerName = 'vitest';
export const testThatFails = test.fails;
