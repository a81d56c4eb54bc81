// The types of real libraries need no cast.
import { EventEmitter } from 'node:events';
import { PutObjectCommand, S3Client } from '@aws-sdk/client-s3';
import type { Response } from 'express';
import { Kysely, type CreateTableBuilder } from 'kysely';
import { arg, mock, when } from 'mockwright';
import { Client } from 'pg';

const result = { rows: [{ name: 'Ada' }], rowCount: 1, command: 'SELECT', oid: 0, fields: [] };
when(mock(Client).query).calledWith(arg.containing('SELECT'), [1]).resolves(result);
// @ts-expect-error no result
when(mock(Client).query).calledWith('SELECT 1').resolves(1);

when(mock(S3Client).send).resolves({ $metadata: {}, ETag: '1' });
when(mock(S3Client).send)
  .calledWith(arg.where((command) => command instanceof PutObjectCommand))
  .resolves({ $metadata: {} });

const response = mock<Response>('Response');
when(response.status).calledWith(404).returnsSelf();
when(response.json).calledWith({ error: 'missing' }).returnsSelf();
// @ts-expect-error no number
when(response.status).calledWith('404');

when(mock(EventEmitter).on).calledWith('ready', arg.capture()).returnsSelf();

const db = mock.deep<Kysely<{ users: { id: number } }>>(Kysely);
when(db.schema.createTable).calledWith('users').returns(mock<CreateTableBuilder<string>>());
