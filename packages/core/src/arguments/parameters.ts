import type * as Acorn from 'acorn';
import { loadParser } from '../platform';
import { sourceOf, type AnyFunction } from '../platform/values';

export interface Parameter {
  readonly name: string;
  readonly index: number;
  /** For a name taken from a destructured parameter, the keys that lead to it. */
  readonly path: readonly string[];
  /** Whether it takes all the arguments from `index` on. */
  readonly isRest: boolean;
}

function parse(source: string): Acorn.Expression | undefined {
  const acorn = loadParser();
  // A function's text is an expression or a method. It may use what only its surroundings allow.
  const asMethod = `({${source.replace(/^((?:async\s*)?\*?\s*)#/, '$1')}\n})`;
  for (const text of [`(${source}\n)`, asMethod]) {
    try {
      return acorn.parseExpressionAt(text, 0, {
        ecmaVersion: 'latest',
        allowImportExportEverywhere: true,
        allowSuperOutsideMethod: true,
        checkPrivateFields: false,
      });
    } catch {
      continue;
    }
  }
  return undefined;
}

function declaredParameters(fn: AnyFunction): readonly Acorn.Pattern[] {
  const node = parse(sourceOf(fn));
  if (node?.type === 'ClassExpression') {
    for (const member of node.body.body) {
      if (member.type === 'MethodDefinition' && member.kind === 'constructor')
        return member.value.params;
    }
    return node.superClass ? declaredParameters(Object.getPrototypeOf(fn) as AnyFunction) : [];
  }
  const [method] = node?.type === 'ObjectExpression' ? node.properties : [];
  const code = method?.type === 'Property' ? method.value : node;
  return code && 'params' in code ? code.params : [];
}

function namesIn(pattern: Acorn.Pattern, index: number, path: readonly string[]): Parameter[] {
  switch (pattern.type) {
    case 'Identifier':
      return [{ name: path.at(-1) ?? pattern.name, index, path, isRest: false }];
    case 'AssignmentPattern':
      return namesIn(pattern.left, index, path);
    case 'RestElement':
      return pattern.argument.type === 'Identifier'
        ? [{ name: pattern.argument.name, index, path, isRest: true }]
        : [];
    case 'ObjectPattern':
      return pattern.properties.flatMap((property) => {
        if (property.type !== 'Property' || property.computed) return [];
        const { key, value } = property;
        const name = key.type === 'Identifier' ? key.name : String((key as Acorn.Literal).value);
        return namesIn(value, index, [...path, name]);
      });
    case 'ArrayPattern':
      return pattern.elements.flatMap((element, position) => {
        const target = element?.type === 'AssignmentPattern' ? element.left : element;
        if (target?.type !== 'Identifier') return [];
        return [{ name: target.name, index, path: [...path, String(position)], isRest: false }];
      });
    default:
      return [];
  }
}

/** The names that a function or class gives its parameters. None for built-in and bound functions. */
export function parametersOf(fn: AnyFunction): Parameter[] {
  return declaredParameters(fn).flatMap((pattern, index) => namesIn(pattern, index, []));
}
