// The overloads of Nest's configuration service need no cast.
import { ConfigService } from '@nestjs/config';
import { mock, when } from 'mockwright';
import { mock as mockExtended } from 'mockwright/extended';

const config = mock(ConfigService);
when(config.get).calledWith('port').returns(80);
when(mock<ConfigService>().get).calledWith('port').returns(80);
when(mock<ConfigService>().get).calledWith('port', 8080).returns(80);
when(mock<ConfigService>().getOrThrow).calledWith('port').returns(80);
when(config.get).answers((key: string) => key);
when(config.get).answers((key, fallback) => process.env[key] ?? fallback);
when(mockExtended<ConfigService>().get).calledWith('port').returns(80);

const typed = mock<ConfigService<{ port: number; db: { host: string } }, true>>();
when(typed.get).calledWith('port').returns(80);
when(typed.get).calledWith('db.host', { infer: true }).returns('localhost');
when(typed.getOrThrow).calledWith('db.host', 'a', { infer: true }).returns('localhost');
// @ts-expect-error no such key
when(typed.get).calledWith('prot');
