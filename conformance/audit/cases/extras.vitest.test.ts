import { expect, test, vi } from 'vitest';

test('a soft assertion, with the expect of its context', ({ expect }) => {
  const send = vi.fn();
  send('ada', 'Hello');
  expect.soft(send).not.toHaveBeenCalledWith('ada'); // finds: error never-matches
});

test("Chai's style, swallowed", () => {
  const send = vi.fn((to: string) => expect(to).to.equal('ada')); // finds: error lost-assertion
  expect(() => send('bob')).toThrow();
});

test('polling', async () => {
  const send = vi.fn();
  setTimeout(send, 5);
  await expect.poll(() => send, { interval: 1 }).toHaveBeenCalled();
  await vi.waitFor(() => expect(send).toHaveBeenCalledOnce());
});

test('an implementation that a reset brings back', () => {
  const send = vi.fn((to: string) => expect(to).toBe('ada'));
  send.mockReset();
  send('ada');
});

test('fails softly', () => {
  expect.soft(vi.fn()).toHaveBeenCalledWith(1);
  expect.soft(vi.fn()).toHaveBeenCalledTimes(1);
});
