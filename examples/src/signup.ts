export interface Db {
  insert(account: { email: string; plan: 'free' | 'pro'; createdAt: number }): Promise<number>;
  remove(id: number): Promise<void>;
}

export class Mailer {
  async send(to: string, subject: string): Promise<void> {
    throw new Error(`No mail server to send "${subject}" to ${to}.`);
  }
}

/** Makes an account and welcomes it. An account that cannot be mailed is taken back. */
export async function signUp(db: Db, mailer: Mailer, email: string): Promise<boolean> {
  const id = await db.insert({ email: email.toLowerCase(), plan: 'free', createdAt: Date.now() });
  try {
    await mailer.send(email, 'Welcome');
    return true;
  } catch {
    try {
      await db.remove(id);
    } catch {
      // A nightly job removes what is left.
    }
    return false;
  }
}
