import v8 from 'node:v8';
import vm from 'node:vm';
import {
  arg,
  configure,
  environment,
  getter,
  mock,
  onCall,
  patch,
  stub,
  verify,
  when,
} from 'mockwright';
import { sleep, swallow } from '../support/helpers';
import { expect, test } from '../support/runner';

configure({ unusedRules: 'warn' });
const shared = stub<any>('Shared');
const clock = { now: () => 1 };
when(shared.take).calledWith(arg.capture()).returnsInCycle(1, 2);
patch(clock, 'now');
const busy = environment('busy', () => void when(shared.other).returns(1));
const references: WeakRef<object>[] = [];
const kept: unknown[] = [];

for (let index = 0; index < 10_000; index++) {
  test(`test ${index}`, () => {
    const [double, argument] = [mock<any>(), { index }];
    references.push(new WeakRef(double), new WeakRef(argument));
    when(double.save).calledWith(argument).returns(argument).once();
    when(getter(shared, 'port')).returns(argument);
    when(clock.now).returns(double);
    const host = {
      argument,
      get size() {
        return 0;
      },
    };
    when(getter(host, 'size')).returns(argument as never);
    onCall(() => argument);
    shared.written = argument;
    shared.take(argument);
    busy.run(() => shared.other(double));
    if (index % 100 === 0) {
      // A double that outlives its test holds nothing of it.
      kept.push(mock());
      swallow(() => double.remove(argument));
      swallow(() => verify(double.remove));
    }
    expect(double.save(argument) === argument).toBe(true);
  });
}

test('the doubles and arguments of ended tests can be collected', async () => {
  v8.setFlagsFromString('--expose-gc');
  await sleep(10);
  vm.runInNewContext('gc')();
  // The engine's caches may hold on to the very latest.
  expect(references).toHaveLength(20_000);
  expect(references.filter((reference) => reference.deref()).length).toBeLessThan(10);
});
