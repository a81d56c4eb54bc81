// support/src/store.ts as CommonJS, which Jest can automock under native ESM too.
class Mailer {
  static create() {}
  send() {}
}
Object.defineProperty(exports, '__esModule', { value: true });
Object.assign(exports, {
  findUser() {},
  deleteUser() {},
  count: () => 7,
  nameless: (() => () => {})(),
  LIMIT: 10,
  client: { query() {} },
  Mailer,
  default() {},
});
