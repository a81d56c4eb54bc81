import { identityOf } from '../host/identity';
import type { MockState } from './mock-function';

export function mockStateOf(value: unknown): MockState | undefined {
  const identity = identityOf(value);
  return identity?.kind === 'function' ? (identity as MockState) : undefined;
}
