// All that differs between Node and a browser. The browser's build puts ./browser in place of ./node.
export * from './node';
