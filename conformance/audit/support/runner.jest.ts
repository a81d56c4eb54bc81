import { jest, test } from '@jest/globals';

export { afterEach, beforeAll, beforeEach, describe, expect, test } from '@jest/globals';

export const native: any = jest;
export const failingTest = test.failing;
