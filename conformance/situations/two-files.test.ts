// Run twice by one Vitest worker: the first time it leaves things behind, and the second it meets them.
import { configure, mock, stub, when } from 'mockwright';
import { mock as dropIn, mockFn } from 'mockwright/extended';
import { context } from '../support/context';
import { afterAll, describe, expect, native, test } from '../support/runner';
import { carried, config, server } from './carried-over';

const { left } = carried;
const printed: string[] = [];
native.spyOn(process.stderr, 'write').mockImplementation((text) => printed.push(`${text}`) > 0);

function leave() {
  const leaving: any = { printed };
  afterAll(() => void (carried.left = leaving));

  test('leaves work and doubles behind', () => {
    const watched = mockFn<any>();
    when(watched).byDefault();
    const [exact, chained] = [mockFn<any>(), dropIn<any>()];
    when(exact).byDefault();
    when(chained, (db: any) => db.from().run());
    Object.assign(leaving, { exact: exact.calledWith(1), chained: chained.from });
    Object.assign(leaving, { late: context(), send: mock.fn('send'), plain: mockFn(), watched });
    const checked = stub.fn('checked');
    when(checked).answers(async () => {
      await new Promise((resume) => (leaving.resume = resume));
      expect('late').toBe('in time');
    });
    leaving.answer = checked().catch(() => {});
    config.load.mockReturnValue('loaded');
    Object.assign(config, { port: 81, added: true });
    config.port = 82;
    delete config.host;
    carried.lazy = dropIn<any>({ port: 80 });
    carried.lazy.port = 81;
    expect(config.load()).toBe('loaded');
  });

  test('some of it under other options', () => {
    when(stub.fn('unremarked')).returns(1);
    configure({ lateCalls: 'fail', unusedRules: 'warn' });
    when(stub.fn('dead')).returns(1);
    leaving.strictlyLate = context();
    expect(printed).toEqual([]);
  });
}

function meet() {
  afterAll(() => void delete carried.left);
  const NO_ANSWER = '[no answer to a late call]';
  const outcomeOf = (call: () => unknown) => [`${call()}`, printed.splice(0).join('')];
  const turnedAway = (name: string) => [
    NO_ANSWER,
    expect.stringMatching(new RegExp(`${name}\\(\\) was called at .*, after .* had ended`)),
  ];

  test("comes after a list of that one's dead lines", () => {
    expect(left.printed).toEqual([expect.stringMatching(/on 1 line took no call[^]* dead\n/)]);
  });

  test('finds a drop-in double as it was made', () => {
    expect(config.load).not.toHaveBeenCalled();
    expect([config.load(), config.port, config.host]).toEqual([undefined, 80, 'local']);
    expect(Object.keys(config)).not.toContain('added');
    expect(carried.lazy.port).toBe(80);
  });

  test('does not count a call that was left behind, which is printed', () => {
    const outcome = outcomeOf(() => left.late(left.send));
    expect(outcome).toEqual(turnedAway('send'));
    expect(outcome[1]).toContain('It came from "a file > leaves work and doubles behind"');
    expect(left.send).not.toHaveBeenCalled();
  });

  test('is told of an expect that fails in an answer that was left behind', async () => {
    left.resume();
    await left.answer;
    expect(printed.splice(0).join('')).toMatch(/checked[^]*'late' to be 'in time'/);
  });

  test('is served by what was left behind, where it has the rule or made the double', () => {
    expect(outcomeOf(() => left.late(server))).toEqual(turnedAway('server'));
    when(server).returns('served');
    expect(outcomeOf(() => left.late(server))).toEqual(['served', '']);
    expect(outcomeOf(() => left.late(stub.fn()))).toEqual(['undefined', '']);
  });

  test("hears of a drop-in's late call only if it had a rule, or lateCalls was 'fail'", () => {
    expect(outcomeOf(() => left.late(left.plain))).toEqual(['undefined', '']);
    for (const checked of [left.watched, left.exact, left.chained])
      expect(outcomeOf(() => left.late(checked))).toEqual(turnedAway('.*'));
    expect(outcomeOf(() => left.strictlyLate(left.plain))).toEqual(turnedAway('.*'));
  });
}

// Not with runIf: a file that skips tests has no dead lines.
if (left) describe('the next file', meet);
else describe('a file', leave);
