import { test, vi } from 'vitest';

export { afterEach, beforeAll, beforeEach, describe, expect, test } from 'vitest';

export const native: any = vi;
export const failingTest = test.fails;
