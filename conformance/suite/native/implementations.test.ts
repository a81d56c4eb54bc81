// `mockImplementation`, `withImplementation` and `getMockImplementation`.
import { configure, explain, mock, patch, restore, sandbox, setter, stub } from 'mockwright';
import { messageOf } from '../../support/helpers';
import { expect, test } from '../../support/runner';

test('null silences a function, as no argument does', () => {
  expect(stub.fn<any>().mockReturnValue(1).mockImplementation(null)()).toBeUndefined();
});

test('a queued undefined is an answer, but a queued missing implementation is none', () => {
  const fn = stub.fn<any>().mockReturnValue('usual');
  fn.mockReturnValueOnce(undefined).mockImplementationOnce(undefined);
  expect([fn(), fn()]).toEqual([undefined, 'usual']);
});

test('mockReturnThis returns the object, and has no Once form', () => {
  const query = stub<any>();
  query.where.mockReturnThis();
  expect(query.where() === query).toBe(true);
  expect(query.where.mockReturnThisOnce).toBeUndefined();
});

test('an implementation gets this, and an arrow function answers new too', () => {
  const fn = stub.fn<any>().mockImplementation(function (this: unknown) {
    return this;
  });
  expect(fn.call(JSON) === JSON).toBe(true);
  fn.mockImplementation(() => JSON);
  expect(new fn() === JSON).toBe(true);
});

test('getMockImplementation of a fixed answer is a function that gives it', () => {
  const fn = stub.fn<any>().mockReturnValue(1);
  expect(fn.getMockImplementation()()).toBe(1);
  expect(fn.mockReturnThis().getMockImplementation().call(JSON) === JSON).toBe(true);
});

test('an inner sandbox that silences a function hides the outer implementation', () => {
  const fn = stub.fn<any>().mockImplementation(() => 1);
  expect(sandbox(() => fn.mockImplementation().getMockImplementation())).toBeUndefined();
});

test('a queue with an empty turn shows no implementation', () => {
  expect(stub.fn<any>().mockImplementationOnce().getMockImplementation()).toBeUndefined();
});

test('withImplementation gives back the function, and ends when its callback does', async () => {
  const fn = stub.fn<any>().mockReturnValue('usual');
  const meanwhile = () => 'meanwhile';
  expect(
    fn.withImplementation(meanwhile, () => expect(explain(fn)).toContain('meanwhile')) === fn,
  ).toBe(true);
  const done = fn.withImplementation(meanwhile, async () => {});
  expect([fn(), (await done) === fn, fn()]).toEqual(['meanwhile', true, 'usual']);
  expect(messageOf(() => fn.withImplementation(meanwhile))).toContain(
    'Give it the code to run meanwhile.',
  );
});

test('an unused setter is reported at its line, and whenCalledWith only once', () => {
  const message = messageOf(() => {
    configure({ unusedRules: 'fail' });
    stub.fn<any>('plain').mockReturnValue(1);
    stub.fn<any>('exact').whenCalledWith(1).mockReturnValue(2);
  });
  expect(message).toMatch(/^2 expectations failed[^]*^1\) .*plain.*HERE[^]*^2\) .*exact.*HERE/m);
});

test('a setter on a patch that has ended names the way to make it again', () => {
  const object = { run() {}, port: 1 };
  const [run, port]: any[] = [patch(object, 'run'), setter(object, 'port')];
  restore(run);
  restore(port);
  expect(messageOf(() => run.mockReturnValue(1))).toMatch(
    /^mockReturnValue\(\) got.*Call patch\(\) again/,
  );
  expect(messageOf(() => port.mockReturnValue(1))).toContain('Call setter() again');
});

test('a bound copy converts to text like any function', () => {
  expect(`${mock.fn<any>().bind(null)}`).toMatch(/^\[Function bound/);
});
