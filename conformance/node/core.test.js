// Core with no plugin, through `sandbox`, under node:test.
import assert from 'node:assert/strict';
import fs from 'node:fs';
import http from 'node:http';
import { createRequire } from 'node:module';
import os, { hostname } from 'node:os';
import * as osNamespace from 'node:os';
import { describe, test } from 'node:test';
import { setTimeout as sleep } from 'node:timers/promises';
import * as library from 'mockwright';
import {
  arg,
  callsOf,
  environment,
  getter,
  mock,
  patch,
  sandbox,
  stub,
  UsageError,
  VerificationError,
  when,
} from 'mockwright';

const require = createRequire(import.meta.url);

test('verifies around a sync or async function', async () => {
  await sandbox(async () => {
    const api = mock('Api');
    when(api.fetch).calledWith('/users/1').resolves('Ada').once();
    assert.equal(await api.fetch('/users/1'), 'Ada');
  });
  await assert.rejects(
    sandbox(async () => when(mock('Api').fetch).once()),
    {
      name: 'VerificationError',
      message: /Api.fetch was expected once and was not called \(node\/core.test.js:\d+\)/,
    },
  );
});

test('outside a sandbox, a count or a patch is a UsageError that shows the setup line', () => {
  const fn = mock.fn();
  const misuses = [
    () => when(fn).once(),
    () => when(fn).never(),
    () => patch(Date, 'now'),
    () => getter(process, 'title'),
  ];
  for (const misuse of misuses)
    assert.throws(misuse, {
      name: 'UsageError',
      message: /mockwright\/vitest\/setup[^]*mockwright\/jest\/setup[^]*sandbox\(/,
    });
  assert.equal(Date.now._isMockFunction, undefined);
  when(fn).returns(1);
  assert.deepEqual([fn(), sandbox(fn)], [1, 1]);
});

test('a count outside an open sandbox is not taken for its own', async () => {
  const open = sandbox(() => sleep(5));
  assert.throws(() => when(mock.fn()).once(), UsageError);
  await open;
});

test('arguments are compared with matchers and doubles at any depth', () => {
  const double = mock();
  const cyclic = () => {
    const node = {};
    return (node.self = node);
  };
  const cases = [
    [{ a: [arg.any(), 1] }, { a: [undefined, 1] }, true],
    [{ a: [1] }, { a: [1, undefined] }, false],
    [{ a: 1 }, { a: 1, b: undefined }, true],
    [{ a: 1 }, { a: 1, b: 2 }, false],
    [{ double }, { double }, true],
    [{ double }, { double: mock() }, false],
    [{}, double, false],
    [{}, new Map(), false],
    [new Set([1]), new Set([1]), true],
    [new Date(0), new Date(1), false],
    [arg.like({ a: { b: 1 } }), { a: { b: 1, c: 2 }, d: 3 }, true],
    [arg.like({ a: undefined }), {}, false],
    [cyclic(), cyclic(), true],
  ];
  for (const [index, [expected, actual, isMatch]] of cases.entries()) {
    const fn = stub.fn();
    when(fn).calledWith(expected).returns(true);
    assert.equal(fn(actual) === true, isMatch, `case ${index}`);
  }
});

test("failures print in Node's notation", () => {
  assert.throws(() => mock('Api').fetch('/a', { retry: true, db: mock('Db') }), {
    message: /^Api.fetch\('\/a', \{ retry: true, db: \[mock Db\] \}\)/,
  });
});

describe('tests that overlap', { concurrency: true }, () => {
  const shared = mock.fn();
  for (const name of ['a', 'b']) {
    test(name, () =>
      sandbox(async () => {
        await environment(name, () => void when(shared).returns(name).once()).run(async () => {
          await sleep(5);
          assert.equal(shared(), name);
        });
        assert.equal(callsOf(shared).length, 1);
      }),
    );
  }
});

test('a call with no context goes to the only sandbox, else to the one that made the double', async () => {
  const handlers = {};
  const server = http.createServer((request, response) => response.end(handlers[request.url]()));
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
  const ask = (path, make) =>
    sandbox(async () => {
      when((handlers[path] = make()))
        .returns(path)
        .once();
      await sleep(5);
      const text = await (await fetch(`http://127.0.0.1:${server.address().port}${path}`)).text();
      await sleep(50);
      return text;
    });
  try {
    const shared = mock.fn();
    assert.equal(await ask('/only', () => shared), '/only');
    const asked = [
      ask('/a', () => mock.fn()),
      ask('/b', () => patch({ fn: () => 'real' }, 'fn')),
      sandbox(() => sleep(100, 'idle')),
    ];
    assert.deepEqual(await Promise.all(asked), ['/a', '/b', 'idle']);
  } finally {
    server.closeAllConnections();
    server.close();
  }
});

test("a patch of Node's own module reaches its named imports, and a namespace is refused", () => {
  const real = hostname();
  sandbox(() => {
    when(patch(os, 'hostname')).returns('ruled');
    assert.equal(hostname(), 'ruled');
    assert.throws(() => patch(osNamespace, 'hostname'), /ES module namespace/);
  });
  assert.equal(hostname(), real);
});

test('the ESM and CJS builds share one state', () => {
  const common = require('mockwright');
  assert.notEqual(common.when, when);
  assert.throws(() => common.sandbox(() => when(common.mock.fn()).once()), VerificationError);
});

test('only what the design names is exported', () => {
  const names =
    `AnswerTimeoutError MockwrightError OutOfOrderError TooManyCallsError UnexpectedCallError UsageError
    VerificationError arg callsOf configure environment explain forward getter inOrder logCalls mock onCall onCreate
    partial partialData patch reset restore sandbox setter stub untilCalled verify when`.split(
      /\s+/,
    );
  assert.deepEqual(Object.keys(library), names);
  assert.deepEqual(Object.keys(require('mockwright')).sort(), names);
});

test('the parser loads on first use, and the factory loads nothing', () => {
  const loaded = () => Object.keys(require.cache);
  const before = loaded();
  assert.deepEqual(Object.keys(require('mockwright/factory')), ['Factory', 'withFactory']);
  assert.equal(loaded().length, before.length + 1);
  assert.ok(!before.some((file) => file.includes('acorn')));
  when(mock({ fn: (id) => id }).fn).calledWith(arg.named({ id: 1 }));
  assert.ok(loaded().some((file) => file.includes('acorn')));
});

test("Node's module loader does not meet a patch", () =>
  sandbox(() => {
    when(patch(fs, 'readFileSync')).never();
    assert.equal(require('mockwright/package.json').name, 'mockwright');
  }));

test('arg.like compares a Date as a whole', () =>
  sandbox(() => {
    const fn = stub.fn();
    when(fn)
      .calledWith(arg.like({ at: new Date(0) }))
      .returns('match');
    assert.deepEqual([fn({ at: new Date(0) }), fn({ at: new Date(1) })], ['match', undefined]);
  }));
