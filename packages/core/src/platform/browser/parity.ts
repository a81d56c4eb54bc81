// Core is checked against Node's platform. This fails to compile unless the browser's can stand in.
import type * as OnNode from '../node';
import type * as InBrowser from './index';

type Fits<Given extends Needed, Needed> = Given;

export type HasAllOfNodes = Fits<typeof InBrowser, typeof OnNode>;
export type HasNoMore = Fits<keyof typeof InBrowser, keyof typeof OnNode>;
