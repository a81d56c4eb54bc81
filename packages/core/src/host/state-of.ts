import type { MockState } from '../mock-functions/mock-function';
import { identityOf } from './identity';

export function mockStateOf(value: unknown): MockState | undefined {
  const identity = identityOf(value);
  return identity?.kind === 'function' ? (identity as MockState) : undefined;
}
