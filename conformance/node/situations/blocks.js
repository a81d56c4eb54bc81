import assert from 'node:assert/strict';
import { before, describe, test } from 'node:test';
import { stub, when } from 'mockwright';

const role = stub.fn('role');

describe('as an admin', () => {
  before(() => void when(role).returns('admin'));
  test('has the role', () => assert.equal(role(), 'admin'));
});

describe('as a guest', () => {
  test('has none', () => assert.equal(role(), undefined));
});
