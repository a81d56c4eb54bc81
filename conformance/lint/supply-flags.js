const PRELUDE = `
interface Config { enabled: boolean; port: number; isUp(): boolean }
declare class Job { done: boolean; private busy: boolean; #own: boolean; get idle(): boolean }
`;
const OURS = `import { forward, getter, mock, partial, partialData, patch, stub, when } from 'mockwright';`;

const right = (code, imports = OURS) => ({ name: code, code: `${imports}${PRELUDE}${code}` });
const wrong = (code, keys = 'enabled', imports = OURS) => ({
  ...right(code, imports),
  errors: [{ messageId: 'missing', data: { keys, first: keys.split(',')[0] } }],
});

export const valid = [
  right('mock<Config>({ enabled: false });'),
  right('stub<Config>("Config", { enabled: undefined });'),
  right('const values = { enabled: true }; mock<Config>({ ...values, port: 1 });'),
  right('const make = (values: Partial<Config>) => mock<Config>(values);'),
  right('const make = (values: any) => mock<Config>(values);'),
  right('mock<{ port: number; isUp(): boolean; mode: string | boolean }>();'),
  right('mock(Job, { done: false });'),
  right('partial(Job); mock.fn<() => boolean>();'),
  right('const config = mock<Config>(); when(getter(config, "enabled")).returns(true);'),
  right('let config: Config; config = stub<Config>(); config.enabled = false;'),
  right('const config = mock<Config>(); patch.value(config, "enabled", true);'),
  right('const config = mock<Config>(); when(config, (c) => c.enabled).returns(true);'),
  right(
    'declare const config: Config; mock.module(config, "config"); stub.module<Config>(config);',
  ),
  right('const config: Config = partialData({ port: 1 });'),
  right('forward(mock<Config>(), { enabled: true });'),
  right('mock<Config>(); ', `import { mock } from 'another';`),
  right(
    'mockDeep<Config>({ funcPropSupport: true }, { enabled: true });',
    `import { mockDeep } from 'mockwright/extended';`,
  ),
];

export const invalid = [
  wrong('mock<Config>();'),
  wrong('stub<Config>("Config", { port: 1 });'),
  wrong('mock<Config>(Symbol("Config"));'),
  wrong(
    'const config = mock<Config>(); patch.value(config, "port", 1); when(config, (c) => c.isUp());',
  ),
  wrong('const config = mock<Config & { next: Config }>(); when(config, (c) => c.next.enabled);'),
  wrong('mock.deep<Config>();'),
  wrong('stub.callable<Config & (() => void)>();'),
  wrong('const config: Config = mock();'),
  wrong('const config = mock<Config>(); getter(config, "port"); config.port = 1; config.enabled;'),
  wrong('mock<{ quiet?: boolean; loud: boolean | null }>();', 'quiet, loud'),
  wrong(
    'mock<Record<"a" | "b" | "c" | "d" | "e" | "f" | "g", boolean>>();',
    'a, b, c, d, e and 2 more',
  ),
  wrong('mock<{ bold: boolean }>("Style");', 'bold'),
  wrong('mock(Job);', 'done'),
  wrong('mock<Job>();', 'done, idle'),
  wrong('mock.deep(Job);', 'done, idle'),
  wrong('mw.stub<Config>();', 'enabled', `import * as mw from 'mockwright';`),
  wrong('deep<Config>();', 'enabled', `import { mockDeep as deep } from 'mockwright/extended';`),
];
