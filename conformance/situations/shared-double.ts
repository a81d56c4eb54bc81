import { mock } from 'the-peer';

export const api = mock<any>({ port: 80 });
