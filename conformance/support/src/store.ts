export function findUser(id: number): string {
  return `real user ${id}`;
}
export function deleteUser(_id: number): void {}
export const count = (): number => 7;
export const nameless = (
  () => () =>
    'real nameless'
)();
export const LIMIT = 10;
export const client = { query: (sql: string): any => `real ${sql}` };

export class Mailer {
  static create(): Mailer {
    return new Mailer();
  }
  constructor(readonly host = 'real host') {}
  send(to: string): string {
    return `real mail to ${to}`;
  }
}

export default function connect(): string {
  return 'real connection';
}
