import 'reflect-metadata';
import { EventEmitter, once } from 'node:events';
import { GetObjectCommand, PutObjectCommand, S3Client } from '@aws-sdk/client-s3';
import { Inject, Injectable } from '@nestjs/common';
import { Test } from '@nestjs/testing';
import type { Response } from 'express';
import { arg, callsOf, mock, when } from 'mockwright';
import pg from 'pg';
import { messageOf } from '../support/helpers';
import { expect, test } from '../support/runner';

test('a repository on a double of the pg Client, with no database', async () => {
  class Users {
    constructor(private readonly client: pg.Client) {}
    async nameOf(id: number) {
      return (await this.client.query('SELECT name FROM users WHERE id = $1', [id])).rows[0].name;
    }
  }
  const client = mock(pg.Client);
  when(client.query)
    .calledWith(arg.containing('FROM users'), [1])
    .resolves({ rows: [{ name: 'Ada' }] })
    .once();
  expect(await new Users(client).nameOf(1)).toBe('Ada');
  expect(messageOf(() => client.connect())).toContain('Client.connect() matches no rule');
});

test('providers of the NestJS testing module, through init and close', async () => {
  class Mailer {
    send(_: string) {}
  }
  class Signup {
    constructor(
      readonly mailer: Mailer,
      readonly db: any,
      readonly clock: any,
    ) {}
  }
  Injectable()(Signup);
  [Mailer, 'DB', 'CLOCK'].forEach((token, index) => Inject(token)(Signup, undefined, index));
  const [mailer, db, clock] = [mock(Mailer), mock.deep<any>('Db'), mock<any>('Clock')];

  const module = await Test.createTestingModule({
    providers: [
      Signup,
      Mailer,
      { provide: 'DB', useValue: db },
      { provide: 'CLOCK', useFactory: async () => clock },
    ],
  })
    .overrideProvider(Mailer)
    .useValue(mailer)
    .compile();
  await module.init();
  when(mailer.send).calledWith('Ada').once();
  const signup = module.get(Signup);
  signup.mailer.send('Ada');
  await module.close();

  expect([signup.db, signup.clock]).toEqual([db, clock]);
  expect([mailer, db, clock].map((double) => callsOf(double).length)).toEqual([1, 0, 0]);
});

test("the AWS SDK's S3Client", async () => {
  const s3 = mock(S3Client);
  const command = (type: any, Key: string) =>
    arg.where((given: any) => given instanceof type && given.input.Key === Key);
  when(s3.send).calledWith(command(PutObjectCommand, 'a')).resolves({ ETag: '1' }).once();
  expect(await s3.send(new PutObjectCommand({ Bucket: 'b', Key: 'a' }))).toEqual({ ETag: '1' });
  const message = messageOf(() => s3.send(new GetObjectCommand({ Bucket: 'b', Key: 'a' })));
  expect(message).toMatch(/^S3Client.send\(.*"Key": "a".*matches no rule/);
  expect(message.length).toBeLessThan(2000);
});

test('an Express Response, with chained calls', () => {
  const response = mock<Response>('Response');
  when(response.status).calledWith(404).returnsSelf().once();
  when(response.json).calledWith({ error: 'missing' }).returnsSelf().once();
  expect(response.status(404).json({ error: 'missing' })).toBe(response);
});

test("an EventEmitter, in the hands of Node's events.once", async () => {
  const [emitter, listener] = [mock(EventEmitter), arg.capture()];
  when(emitter.once).calledWith('ready', listener).returnsSelf().once();
  when(emitter.once).calledWith('error', arg.any()).returnsSelf();
  when(emitter.removeListener).returnsSelf();
  const ready = once(emitter, 'ready');
  listener.last('go');
  expect(await ready).toEqual(['go']);
});

test('a double returned from an async function, and as the argument of another', async () => {
  const [pool, client, other] = [mock<any>('Pool'), mock(pg.Client), mock(pg.Client)];
  when(pool.connect).resolves(client);
  when(pool.release).calledWith(client).once();
  pool.release(await (async () => pool.connect())());
  expect(messageOf(() => pool.release(other))).toContain(
    'Pool.release([mock Client]) matches no rule',
  );
  expect(pool.release).not.toHaveBeenCalledWith(other);
  console.log(client);
  expect(client).toHaveNoCalls();
});
