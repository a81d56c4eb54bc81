import type { TestCounts } from '../record';
import type { Task } from './internals';

function testsIn(task: Task): Task[] {
  return task.tasks?.flatMap(testsIn) ?? [task];
}

export function countsOf(file: Task): TestCounts {
  const tests = testsIn(file).filter(({ mode }) => mode !== 'todo');
  const count = (state: string): number =>
    tests.filter(({ result }) => result?.state === state).length;
  const [passed, failed] = [count('pass'), count('fail')];
  return { passed, failed, skipped: tests.length - passed - failed };
}
