// Rules on the runner's own mocks. The harness puts `jest` or `vi` in ./expect, as `runner`.
import { when } from 'mockwright';
import { runner } from './expect';

const clock = {
  format: (hour: number): string => `${hour}:00`,
  sleep: async (ms: number): Promise<number> => ms,
  get zone(): string {
    return 'UTC';
  },
};
const format = runner.spyOn(clock, 'format');
when(format).calledWith(9).returns('nine').once();
when(format).answers((hour) => hour.toFixed());
when(runner.spyOn(clock, 'sleep')).resolves(1);
when(runner.spyOn(clock, 'zone', 'get')).returns('CET');
when(runner.fn(clock.format)).calledWith(9).returns('nine');
when(runner.mocked(clock.sleep)).calledWith(1).resolves(1);
// @ts-expect-error wrong argument
when(format).calledWith('9');
// @ts-expect-error wrong answer
when(format).returns(9);
// @ts-expect-error wrong answer
when(runner.spyOn(clock, 'sleep')).resolves('1');
// @ts-expect-error the object, not its spy
when(clock);
