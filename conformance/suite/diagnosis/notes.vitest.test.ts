// What a failing test is told of the calls that its rules missed.
import { stub, when } from 'mockwright';
import { mock as dropIn, mockFn } from 'mockwright/extended';
import { testNote } from '../../support/notes';
import { expect } from '../../support/runner';

testNote(
  "a drop-in's calledWith names each argument that differs, a missing one too",
  () => {
    const fn = mockFn<any>();
    fn.calledWith(0, 2, 3).mockReturnValue('taken');
    fn(-0, 5);
  },
  (note) =>
    expect(note.split('\n').slice(1, -1)).toEqual([
      '  argument 2: expected 2, received 5',
      '  argument 3: expected 3, received undefined',
    ]),
);

testNote(
  'a call that no rule took is told, with the closest rule',
  () => {
    const send = stub.fn('send');
    when(send).calledWith(1);
    send(2);
  },
  (note) => expect(note).toMatch(/^send\(2\) returned undefined, since no rule took it. Closest/),
);

testNote(
  'so is one that came after the last of a series',
  () => {
    const next = stub.fn('next');
    when(next).returnsInOrder(1);
    next();
    next();
  },
  (note) => expect(note).toContain('The answers for it were used up by earlier calls'),
);

testNote(
  'native answers are quoted though they have since been reset',
  () => {
    const fn = mockFn<any>();
    fn.calledWith(1).mockReturnValue('taken');
    fn(2);
    fn.mockReset();
  },
  (note) => expect(note).toContain('argument 1: expected 1, received 2'),
);

testNote(
  'a call that a fallback answered is no miss',
  () => {
    const api = dropIn<any>({}, { fallbackMockImplementation: () => 'fallback' });
    api.get.calledWith(1).mockReturnValue('taken');
    api.get(2);
  },
  (note) => expect(note).toBe(''),
);
