// Sandboxes with no plugin, as in a script or under Mocha: a copy of the library that finds no other.
import { AsyncResource } from 'node:async_hooks';
import * as connected from 'mockwright';
import { barrier, swallow } from '../../support/helpers';
import { loadWithNoPlugin } from '../../support/no-plugin';
import { expect, native, test } from '../../support/runner';

const { callsOf, dropIn, mock, onCall, patch, sandbox, stub, verify, when } =
  await loadWithNoPlugin();

const resource = new AsyncResource('nowhere');
const nowhere = <T>(fn: () => T): T => resource.runInAsyncScope(fn);
const alone = (title: string, body: () => unknown) => test(title, () => nowhere(body));

const fail = (error: unknown): never => {
  throw error;
};

test('the tests go on with the plugin that they had', () => {
  connected.when(connected.mock.fn('send')).once();
  expect(() => connected.verify()).toThrow('send was expected once');
});

alone('outside a sandbox a rule answers, and a count or a patch is refused', () => {
  const send = mock.fn('send');
  when(send).returns(1);
  expect([send(), sandbox(send)]).toEqual([1, 1]);
  expect(() => when(send).once()).toThrow('would never be verified');
  expect(() => patch({ now() {} }, 'now')).toThrow('would never be restored');
});

alone('a drop-in is refused outside a sandbox, and compares objects inside one', () => {
  expect(() => dropIn.mock()).toThrow('The doubles of mockwright/extended would never be verified');
  sandbox(() => {
    const find = dropIn.mockFn<any>();
    find.calledWith({ id: 1 }).mockReturnValue('found');
    expect([find({ id: 1 }), find({ id: 2 })]).toEqual(['found', undefined]);
  });
});

alone('outside a sandbox a failure is thrown, and neither kept nor printed', () => {
  const write = native.spyOn(process.stderr, 'write');
  try {
    expect(mock.fn('send')).toThrow('send() matches no rule');
    expect(write).not.toHaveBeenCalled();
  } finally {
    write.mockRestore();
  }
  verify();
});

alone('a sandbox whose function throws has nobody to hand its counts to', () => {
  const body = () => (when(mock.fn()).once(), fail(new Error('own')));
  expect(() => sandbox(body)).toThrow('own');
  verify();
});

alone('calls are in order across members', () => {
  const db = stub<any>();
  sandbox(() => {
    for (const member of ['open', 'save', 'open', 'end']) db[member]();
    expect(callsOf(db).map(({ member }: any) => member)).toEqual(['open', 'save', 'open', 'end']);
  });
});

alone('a failed assertion in an answer is known by its name', () => {
  const answering = (name: string) => () =>
    sandbox(() => {
      const save = mock.fn('save');
      when(save).answers(() => fail(Object.assign(new Error('no'), { name })));
      swallow(save);
    });
  expect(answering('AssertionError')).toThrow('An assertion in the answer of save failed');
  expect(answering('TypeError')).not.toThrow();
});

alone('a call with no context goes to the only sandbox, else to that of its double', async () => {
  const [shared, gate] = [stub.fn(), barrier(3)];
  const open = (name: string) => {
    let own = shared;
    const ended = sandbox(() => {
      own = stub.fn();
      for (const fn of [shared, own]) when(fn).returns(name);
      return gate();
    });
    return { own, ended };
  };
  const first = open('first');
  const whileAlone = shared();
  expect(() => when(mock.fn()).once()).toThrow('would never be verified');
  const second = open('second');
  const answers = [whileAlone, shared(), first.own(), second.own()];
  await Promise.all([gate(), first.ended, second.ended]);
  expect([...answers, first.own()]).toEqual(['first', undefined, 'first', 'second', undefined]);
});

alone('and a call to a patch goes to the one sandbox that holds it', async () => {
  const [host, gate] = [{ one: () => 'real', both: () => 'real' }, barrier(3)];
  const ended = [['one', 'both'] as const, ['both'] as const].map((keys) =>
    sandbox(() => {
      for (const key of keys) when(patch(host, key)).returns('ruled');
      return gate();
    }),
  );
  const answers = [host.one(), host.both()];
  await Promise.all([gate(), ...ended]);
  expect(answers).toEqual(['ruled', 'real']);
});

/** A promise for a listener to return, and whatever the library then chains to it. */
function watchedRejection() {
  const promise = Promise.reject(new Error('refused'));
  const then = native.spyOn(promise, 'then');
  return { promise, chained: () => then.mock.results[0].value };
}

alone('a listener that rejects fails its sandbox', async () => {
  const { promise, chained } = watchedRejection();
  const run = sandbox(async () => {
    onCall(() => promise);
    stub.fn('send')();
    await chained();
  });
  await expect(run).rejects.toThrow('A listener to the calls of send threw Error: refused');
});

alone('and is left to the process once that has ended, or if there was none', async () => {
  for (const around of [sandbox, (fn: () => void) => fn()]) {
    const { promise, chained } = watchedRejection();
    around(() => {
      const stop = onCall(() => promise);
      stub.fn('send')();
      stop();
    });
    await expect(chained()).rejects.toThrow(/^refused$/);
  }
});

alone('a native mock takes rules, and gets its implementation back', () => {
  const send = native.fn(() => 'real').mockName('send');
  sandbox(() => {
    when(send).callsReal().byDefault();
    when(send).returns('ruled').oneOff();
    expect([send(), send(), callsOf(send)[0].name]).toEqual(['ruled', 'real', 'send']);
  });
  expect([send(), send.getMockImplementation()?.()]).toEqual(['real', 'real']);
});

alone('a namespace is refused with a remedy all the same', () => {
  const namespace = { [Symbol.toStringTag]: 'Module', load() {} };
  expect(() => sandbox(() => patch(namespace, 'load'))).toThrow("vi.mock('./module')");
});
