import { cleanup, fireEvent, render, screen } from '@testing-library/react';
import { callsOf, mock, when } from 'mockwright';
import { createElement, useEffect, useState } from 'react';
import { afterEach, expect, test } from '../support/runner';

afterEach(cleanup);

function Profile({ api, onClose }: any) {
  const [name, setName] = useState('loading');
  useEffect(() => void api.user.load().then(setName), [api]);
  return createElement('button', { onClick: () => onClose(name) }, name);
}

test('doubles as the props of a React component', async () => {
  const [api, next, onClose] = [mock.deep<any>('Api'), mock.deep<any>('Next'), mock.fn('onClose')];
  when(api.user.load).resolves('Ada').once();
  when(next.user.load).resolves('Bo').once();
  when(onClose).calledWith('Bo').once();

  const { rerender } = render(createElement(Profile, { api, onClose, store: mock(Map) }));
  await screen.findByText('Ada');
  rerender(createElement(Profile, { api: next, onClose, store: mock(Map) }));
  fireEvent.click(await screen.findByText('Bo'));

  expect([callsOf(api).length, callsOf(next).length]).toEqual([1, 1]);
});

test('a double of a DOM element can be printed', () => {
  const element = mock(HTMLInputElement);
  expect(() => expect(element).toBeNull()).toThrow();
  expect(element).toHaveNoCalls();
});
