// The entry point `mockwright`. A setup line lives in the runner's configuration, which TypeScript
// does not read, so the matchers' types come with the import that every test file has anyway.
import './jest-plugin/src/matchers';
import './vitest-plugin/src/matchers';

export * from './core/src/index';
