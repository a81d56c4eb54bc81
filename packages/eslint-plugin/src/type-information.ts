import type { ParserServicesWithTypeInformation, TSESLint } from '@typescript-eslint/utils';

/**
 * The types of the file being linted, or `undefined` where the parser has none.
 *
 * @example
 * const type = typesOf(context.sourceCode)?.getTypeAtLocation(node);
 */
export function typesOf(
  source: TSESLint.SourceCode,
): ParserServicesWithTypeInformation | undefined {
  const services = source.parserServices;
  return services?.program ? (services as ParserServicesWithTypeInformation) : undefined;
}
