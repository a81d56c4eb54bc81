import { arg, callsOf, mock, stub, when } from 'mockwright';
import * as extended from 'mockwright/extended';
import { firstValueFrom, of, scheduled, Subscription, toArray } from 'rxjs';
import { expect, test } from '../support/runner';

class User {
  greet() {}
}

const makers: [string, () => any][] = [
  ['mock', () => mock()],
  ['mock of a class', () => mock(User)],
  ['mock.deep', () => mock.deep()],
  ['mock.callable', () => mock.callable()],
  ['stub', () => stub()],
  ["extended's mock", () => extended.mock()],
  ["extended's mockDeep", () => extended.mockDeep()],
];

for (const [name, make] of makers) {
  test(`of() emits a double, and does not take it for a scheduler: ${name}`, async () => {
    const double = make();
    const emitted = await firstValueFrom(of(1, double).pipe(toArray()));
    expect(emitted.length).toBe(2);
    expect(emitted[1]).toBe(double);
    expect(callsOf(double)).toEqual([]);
  });

  test(`RxJS meets a rule for schedule: ${name}`, () => {
    const scheduler = make();
    when(scheduler.schedule).calledWith(arg.any(), arg.rest()).returns(new Subscription());
    scheduled([1], scheduler).subscribe();
    of(1, scheduler).subscribe();
    expect(scheduler.schedule).toHaveBeenCalledTimes(2);
  });
}

const shared = mock<any>('Jobs');

test('a schedule that has nothing to do with RxJS takes rules', () => {
  when(shared.schedule).calledWith('nightly').returns(7).once();
  expect(shared.schedule('nightly')).toBe(7);
});

test('and is absent to RxJS again in the next test', async () => {
  expect(await firstValueFrom(of(shared))).toBe(shared);
});
