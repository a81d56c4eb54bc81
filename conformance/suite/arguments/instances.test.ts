import { arg, configure, mock, partialData, stub, UsageError, when } from 'mockwright';
import { errorOf, messageOf } from '../../support/helpers';
import { expect, test } from '../../support/runner';

class Put {
  constructor(readonly input: { key: string; body?: string }) {}
}
class Get extends class {
  constructor(readonly input: { key: string }) {}
} {}

test.each([false, true])(
  'arg.instanceOf needs the class and the fields (copies: %s)',
  (copyArguments) => {
    configure({ copyArguments });
    const send = stub.fn();
    when(send).calledWith(arg.instanceOf(Get)).returns('get');
    when(send)
      .calledWith(arg.instanceOf(Put, { input: { key: 'a' } }))
      .returns('put');
    const commands = [
      new Put({ key: 'a', body: '' }),
      new Get({ key: 'a' }),
      new Put({ key: 'b' }),
      { input: { key: 'a' } },
      undefined,
    ];
    expect(commands.map((command) => send(command))).toEqual([
      'put',
      'get',
      undefined,
      undefined,
      undefined,
    ]);
  },
);

test.each<[unknown, RegExp]>([
  [new Get({ key: 'a' }), /argument 1: expected an instance of Put, received an instance of Get\n/],
  [new Put({ key: 'b' }), /\n {2}argument 1.input.key: expected .a., received .b.\n\n/],
])('a miss names the class or the field (%#)', (command, difference) => {
  const message = messageOf(() => {
    const send = mock.fn('send');
    when(send).calledWith(arg.instanceOf(Put, { input: { key: 'a' } }));
    send(command);
  });
  expect(message).toMatch(difference);
});

test('bad input', () => {
  expect(errorOf(() => arg.instanceOf((() => {}) as any))).toBeInstanceOf(UsageError);
  expect(errorOf(() => arg.instanceOf(Put, 1 as any))).toBeInstanceOf(UsageError);
});

test('partialData returns its fields themselves', () => {
  const fields = { id: 1 };
  expect(partialData<{ id: number; name: string }>(fields)).toBe(fields);
});

test("a symbol's description names a double", () => {
  expect([String(mock(Symbol('Api'))), String(stub(Symbol()))]).toEqual([
    '[mock Api]',
    '[stub double]',
  ]);
});
