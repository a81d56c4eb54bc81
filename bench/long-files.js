// Work that must not slow down as a file goes on.
import { median } from './samples.js';
import { timeOf } from './work.js';

const TESTS = 4000;
const SAMPLE = 500;

/** Each is the top of a test file, and the body of every test in it. */
export const LONG_FILES = {
  'the same calledWith({…}) in each beforeEach': [
    'const users = extended.mock();',
    'users.find.calledWith({ id: 1 }).mockReturnValue(1); expectAnswer(users.find({ id: 1 }), 1);',
  ],
  'when on a shared native mock': [
    'const find = helper.fn();',
    'api.when(find).calledWith(1).returns(1); expectAnswer(find(1), 1);',
  ],
  'getter on an accessor': [
    'const config = { get port() { return 80; } };',
    "api.when(api.getter(config, 'port')).returns(1); expectAnswer(config.port, 1);",
  ],
};

/** A test file that prints how long its last tests take, against its first ones after a warm-up. */
export const longFile = (name, helper) => `
  import * as api from 'mockwright';
  import * as extended from 'mockwright/extended';
  import { median } from './samples.js';
  import { expectAnswer } from './work.js';
  const helper = ${helper};
  const times = [];
  ${LONG_FILES[name][0]}
  for (let index = 0; index < ${TESTS}; index++)
    test('test ' + index, () => { times.push(performance.now()); ${LONG_FILES[name][1]} });
  afterAll(() => {
    const gaps = times.slice(1).map((time, index) => time - times[index]);
    console.log('figure', median(gaps.slice(-${SAMPLE})) / median(gaps.slice(${SAMPLE}, ${2 * SAMPLE})));
  });`;

/** The microseconds that one swallowed violation takes, after this many calls. */
export function violationAfter({ mock, when, sandbox, verify }, calls) {
  const attempt = (fn) => {
    try {
      return fn();
    } catch (error) {
      return error;
    }
  };
  return sandbox(() => {
    const [find, save] = [mock.fn('find'), mock.fn('save')];
    when(find).calledWith('known').returns(1);
    when(save).returns(1).times(calls);
    for (let call = 0; call < calls; call++) save(find('known'));
    const both = () => [attempt(() => find('other')), attempt(save)];
    const time = median(Array.from({ length: 200 }, () => timeOf(both))) / 2;
    if (!(attempt(verify) instanceof Error)) throw new Error('No violation was reported.');
    return time;
  });
}
