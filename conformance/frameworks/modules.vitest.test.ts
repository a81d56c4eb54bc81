import os, { hostname } from 'node:os';
import { patch, sandbox, when } from 'mockwright';
import { expect, test, vi } from 'vitest';
import * as report from '../support/src/billing-report';
import { priceOf } from '../support/src/prices';

vi.mock('../support/src/prices');

test('a function of a module mocked with vi.mock takes rules, and gives them up', () => {
  vi.mocked(priceOf).mockReturnValue(1);
  sandbox(() => {
    when(priceOf).calledWith('tea').returns(9).once();
    expect(priceOf('tea')).toBe(9);
  });
  expect(priceOf('tea')).toBe(1);
  expect(() => sandbox(() => when(priceOf).once())).toThrow('priceOf was expected once');
});

test("a patch of Node's own module reaches its named imports", () => {
  const real = hostname();
  sandbox(() => {
    when(patch(os, 'hostname')).returns('ruled');
    expect(hostname()).toBe('ruled');
  });
  expect(hostname()).toBe(real);
});

test("the namespace of the user's module is refused", () => {
  expect(() => patch(report, 'reportDate')).toThrow(/vi\.mock\(/);
});
