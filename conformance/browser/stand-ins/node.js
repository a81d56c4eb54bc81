// What the suite's own files get in a browser in place of Node's modules and globals: enough for
// each file to load, and an error wherever a test really needs Node. The library gets none of it.
const needsNode = (name) => () => {
  throw new Error(`This test needs Node: ${name}`);
};

/** An object with these members, and an error for any other. */
const only = (name, members = {}) =>
  new Proxy(members, {
    get: (_, key) => members[key] ?? needsNode(name)(),
    getOwnPropertyDescriptor: needsNode(name),
  });

class EventEmitter {
  #listeners = [];

  on(event, listener) {
    this.#listeners.push({ event, listener });
    return this;
  }

  off(event, listener) {
    this.#listeners = this.#listeners.filter(
      (each) => each.event !== event || each.listener !== listener,
    );
    return this;
  }

  emit(name, ...args) {
    const called = this.#listeners.filter(({ event }) => event === name);
    for (const { listener } of called) listener(...args);
    return called.length > 0;
  }
}

class Buffer extends Uint8Array {
  static from = (text) => new Buffer(new TextEncoder().encode(text));
  static alloc = (size, byte) => new Buffer(size).fill(byte);

  toString() {
    return new TextDecoder().decode(this);
  }
}

const server = {
  listen: (_port, _host, listening) => listening(),
  close: (closed) => closed(),
  address: needsNode('node:http'),
};

export const globals = { Buffer, process: only('process') };

export const modules = {
  'node:assert': { deepStrictEqual: needsNode('node:assert') },
  'node:async_hooks': {
    AsyncResource: class {
      runInAsyncScope = needsNode('node:async_hooks');
    },
  },
  'node:events': { EventEmitter },
  'node:fs': { default: only('node:fs', { mkdtempSync: () => 'folder', rmSync() {} }) },
  'node:http': { default: { createServer: () => server } },
  'node:module': { createRequire: needsNode('node:module') },
  'node:os': { default: only('node:os'), tmpdir: () => 'temporary' },
  'node:path': { join: (...parts) => parts.join('/') },
  'node:timers': { setTimeout: globalThis.setTimeout.bind(globalThis) },
  'node:util': {
    inspect: (value) => value[Symbol.for('nodejs.util.inspect.custom')](),
    promisify: Object.assign(needsNode('node:util'), {
      custom: Symbol.for('nodejs.util.promisify.custom'),
    }),
  },
};
