// With no isolation this module runs once, for both copies of two-files.test.ts.
import { stub } from 'mockwright';
import { mock as dropIn } from 'mockwright/extended';

export const server = stub.fn('server');
export const config = dropIn<any>({ port: 80, host: 'local' });
export const carried: { left?: any; lazy?: any } = {};
