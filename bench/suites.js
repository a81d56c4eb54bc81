// Generates the suites that the runners and the compiler are timed on.
const FILES = 50;
const TESTS_PER_FILE = 40;
const METHODS = 200;

export const TESTS = FILES * TESTS_PER_FILE;

const range = (count, each) => Array.from({ length: count }, (_, index) => each(index));

const service = `export interface Service {
${range(METHODS, (n) => `  method${n}(id: number, key${n}: string): { id: number; field${n}: string };`).join('\n')}
}
`;

const extended = (name) => ({
  imports: `import { mock } from '${name}';`,
  double: 'mock<Service>()',
  rule: (n) => `service.method${n}.calledWith(1, 'a').mockReturnValue({ id: 1, field${n}: 'b' });`,
  expectedOnce: (rule) => rule,
  check: (n) => `expect(service.method${n}).toHaveBeenCalledTimes(1);`,
});

/** For the audit, so with what it watches: mocks made in a test, both kinds of answer, and an assertion. */
const native = (helper) => ({
  imports: '',
  double: '{} as Service',
  rule: (n) => `service.method${n} = ${helper}.fn().mockReturnValue({ id: 1, field${n}: 'b' });`,
  expectedOnce: (rule) => rule.replace('mockReturnValue', 'mockReturnValueOnce'),
  // Two files in five get a negated assertion, which makes the audit look at all their calls.
  check: (n) =>
    `expect(service.method${n})${n % 100 === 2 ? '.not.toHaveBeenCalledWith(2' : '.toHaveBeenCalledWith(1'}, 'a');`,
});

const styles = {
  'native jest': native('jest'),
  'native vitest': native('vi'),
  mockwright: {
    imports: "import { mock, when } from 'mockwright';",
    double: "mock<Service>('Service')",
    rule: (n) => `when(service.method${n}).calledWith(1, 'a').returns({ id: 1, field${n}: 'b' });`,
    expectedOnce: (rule) => rule.replace(/;$/, '.once();'),
    check: () => '',
  },
  'mockwright/extended': extended('mockwright/extended'),
  'jest-mock-extended': extended('jest-mock-extended'),
  'vitest-mock-extended': extended('vitest-mock-extended'),
  'no doubles': {
    imports: '',
    double: '{} as Service',
    rule: (n) => `service.method${n} = (id) => ({ id, field${n}: 'b' });`,
    expectedOnce: (rule) => rule,
    check: () => '',
  },
};

/** A double, three rules and ten calls, of which one is expected exactly once. */
function testOf({ double, rule, expectedOnce, check }, number) {
  const [a, b, c] = range(3, (offset) => (number * 3 + offset) % METHODS);
  return `test('test ${number}', () => {
  const service = ${double};
  ${rule(a)}
  ${rule(b)}
  ${expectedOnce(rule(c))}
  let total = service.method${c}(1, 'a').id;
  for (let call = 0; call < 5; call++) total += service.method${a}(1, 'a').id;
  for (let call = 0; call < 4; call++) total += service.method${b}(1, 'a').id;
  expect(total).toBe(10);
  ${check(c)}
});`;
}

/** The files of a suite, by name. */
export function suiteOf(styleName, files = FILES) {
  const style = styles[styleName];
  const fileOf = (file) => [
    `suite${file}.test.ts`,
    [
      style.imports,
      "import type { Service } from './service';",
      ...range(TESTS_PER_FILE, (test) => testOf(style, file * TESTS_PER_FILE + test)),
    ].join('\n'),
  ];
  return Object.fromEntries([['service.ts', service], ...range(files, fileOf)]);
}

export const SHORT_FILES = 120;

/** Many files of one test each, where loading is most of the work. */
export function shortFilesOf(styleName) {
  const style = styles[styleName];
  const fileOf = (file) => [`short${file}.test.ts`, `${style.imports}\n${testOf(style, file)}`];
  return Object.fromEntries(range(SHORT_FILES, fileOf));
}
