// A Vitest pool whose one thread outlives a run, since starting a thread costs more than most runs.
import { ThreadsPoolWorker } from 'vitest/node';

const REPLIES = { start: 'started', stop: 'stopped' };

export class ReusedThread {
  name = 'reused thread';
  #worker;

  /** Looks like a new worker to Vitest: it confirms each start and stop, but keeps the same thread. */
  createPoolWorker = (options) => {
    const isNew = !this.#worker;
    const worker = (this.#worker ??= new ThreadsPoolWorker(options));
    const listeners = [];
    const reply = (type) => {
      for (const [event, listener] of listeners)
        if (event === 'message') listener({ type, __vitest_worker_response__: true });
    };
    return {
      name: this.name,
      start: async () => isNew && worker.start(),
      stop: async () => {
        if (worker === this.#worker) for (const pair of listeners) worker.off(...pair);
      },
      on(event, listener) {
        listeners.push([event, listener]);
        worker.on(event, listener);
      },
      off: (event, listener) => worker.off(event, listener),
      send(message) {
        const answer = message.__vitest_worker_request__ && REPLIES[message.type];
        if (answer && !(isNew && message.type === 'start')) reply(answer);
        else worker.send(message);
      },
      deserialize: (data) => data,
    };
  };

  /** The next run gets a new thread. */
  async drop() {
    const worker = this.#worker;
    this.#worker = undefined;
    await worker?.stop();
  }
}
