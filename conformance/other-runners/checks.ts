// Assertions that need nothing of the platform.
import { sandbox } from 'mockwright';

export function same(actual: unknown, expected: unknown): void {
  const [got, wanted] = [JSON.stringify(actual), JSON.stringify(expected)];
  if (got !== wanted) throw new Error(`Expected ${wanted}, but got ${got}.`);
}

export function says(message: string, ...parts: string[]): void {
  for (const part of parts)
    if (!message.includes(part)) throw new Error(`Expected "${part}" in:\n${message}`);
}

/** Returns what `action` throws. */
export function swallow(action: () => unknown): any {
  try {
    action();
  } catch (error) {
    return error;
  }
}

/** The name and the message of what `body` throws in a sandbox, or of what that sandbox reports. */
export async function messageOf(body: () => unknown): Promise<string> {
  try {
    await sandbox(body);
  } catch (error) {
    return String(error);
  }
  throw new Error('Nothing was thrown.');
}
