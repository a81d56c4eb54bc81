// What is recorded of a call, which listeners receive it, and the limit on recorded calls.
import {
  callsOf,
  configure,
  environment,
  onCall,
  onCreate,
  patch,
  reset,
  sandbox,
  stub,
  verify,
  when,
} from 'mockwright';
import { mock as dropIn } from 'mockwright/extended';
import { errorOf, messageOf } from '../../support/helpers';
import { describe, expect, test } from '../../support/runner';

const fail = (error: unknown = new Error('own')): never => {
  throw error;
};

describe('listeners', () => {
  test('hear from the outermost sandbox inwards, each in the order of its adding', () => {
    const heard: string[] = [];
    const note = (name: string) => onCall(() => heard.push(name));
    note('first');
    sandbox(() => {
      sandbox(() => {
        note('inner');
        note('last');
        stub.fn()();
      });
    });
    expect(heard).toEqual(['first', 'inner', 'last']);
  });

  test('are stopped one by one, and may be stopped after their end', () => {
    const [send, heard] = [stub.fn(), [] as string[]];
    const stopLate = sandbox(() => {
      const [stopA, stopB] = ['a', 'b'].map((name) => onCall(() => heard.push(name)));
      stopA();
      send();
      stopB();
      stopB();
      send();
      return stopA;
    });
    stopLate();
    expect(heard).toEqual(['b']);
  });

  test('of calls and of creations each hear their own kind', () => {
    const heard: string[] = [];
    onCall(() => heard.push('call'));
    onCreate(() => heard.push('create'));
    stub.fn()();
    expect(heard).toEqual(['create', 'call']);
  });

  test('that throw give the caller the first error, and the report all of them', () => {
    const [send, first] = [stub.fn('send'), new Error('first')];
    onCall(() => fail(first));
    onCall(() => fail(new Error('second')));
    expect(send).toThrow(first);
    expect(() => verify()).toThrow(
      /^2 expectations failed.\n\n1\) A listener to the calls of send threw Error: first\n(?!.*had ended)[^]*second/,
    );
  });
});

describe('maxCalls', () => {
  test('has room again for as many calls as were dropped, and no more', () => {
    const [kept, dropped] = [stub.fn('kept'), stub.fn('dropped')];
    let made = 0;
    const message = messageOf(() => {
      configure({ maxCalls: 4 });
      for (const fn of [kept, kept, dropped]) fn();
      reset(dropped);
      for (; made < 10; made++) kept();
    });
    expect([made, message]).toEqual([2, expect.stringContaining('recorded 4 calls')]);
  });

  test("gains no room by the dropping of a drop-in's calls from another sandbox", () => {
    const api = dropIn<any>();
    sandbox(() => [api.get(), api.get()]);
    let made = 0;
    errorOf(() => {
      configure({ maxCalls: 2 });
      reset(api);
      for (; made < 10; made++) api.get();
    });
    expect(made).toBe(2);
  });
});

describe("a drop-in's calls", () => {
  test('outlast their sandbox, until a reset of that double', () => {
    const [api, other] = [dropIn<any>(), dropIn<any>()];
    sandbox(() => [api.get(1), other.get(2)]);
    expect(callsOf(api).map(({ args }) => args)).toEqual([[1]]);
    reset(api);
    expect([callsOf(api).length, callsOf(other).length]).toEqual([0, 1]);
  });
});

describe('a record', () => {
  test('has the environments and the object of its own call, whatever came before', () => {
    class Mailer {
      send() {}
    }
    const [first, second] = [new Mailer(), new Mailer()];
    const send = patch(Mailer.prototype, 'send');
    const launch = environment('launch', () => {});
    launch.run(() => first.send());
    first.send();
    second.send();
    send.call({});
    send.call(1);
    const targets = [first, second, Mailer.prototype];
    expect(
      callsOf(send).map((call) => [targets.indexOf(call.target as any), call.environment]),
    ).toEqual([
      [0, launch],
      [0, undefined],
      [1, undefined],
      [2, undefined],
      [2, undefined],
    ]);
  });

  test('of a call with new keeps its environment', () => {
    const exports = { Mailer: class {} };
    const made: any = patch(exports, 'Mailer');
    const launch = environment('launch', () => {});
    const instances = [launch.run(() => new exports.Mailer()), new exports.Mailer()];
    expect(callsOf(made).map((call: any) => call.environment)).toEqual([launch, undefined]);
    expect(made.mock.instances.map((each: object) => instances.indexOf(each))).toEqual([0, 1]);
  });

  test('is incomplete while its call runs, in a mock property that was read before too', () => {
    const send: any = stub.fn();
    const { results } = send.mock;
    when(send).answers(() => [{ ...results[0] }, callsOf(send)[0].result]);
    const incomplete = { type: 'incomplete', value: undefined };
    const seen = send();
    expect(seen).toEqual([incomplete, incomplete]);
    expect(results[0].value).toBe(seen);
  });
});

test('by default arguments are not copied', () => {
  const [api, row] = [stub<any>(), {}];
  api.save(row);
  expect(callsOf(api.save)[0].args[0]).toBe(row);
});

test('a call whose answer empties the record is not announced', () => {
  const [fn, heard] = [stub.fn() as any, [] as unknown[]];
  onCall((call) => heard.push(call.args));
  when(fn).answers(() => ((fn.mock.calls = []), 'emptied'));
  expect([fn(1), heard]).toEqual(['emptied', []]);
});
