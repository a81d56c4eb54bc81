import type { TSESLint, TSESTree } from '@typescript-eslint/utils';
import type { Symbol as Member, Type, TypeChecker } from 'typescript';
import { AST_NODE_TYPES, ASTUtils, ESLintUtils, ts } from '../peers';
import { callTaking, holderOf, readsOf, wrapped } from '../syntax/expressions';
import { ourFunction } from '../syntax/imports';
import { typesOf } from '../type-information';

const MAKERS = /^((mock|stub)(\.deep|\.callable)?|mockDeep)$/;
const MOST_NAMED = 5;

const alternativesOf = (type: Type): Type[] => (type.isUnion() ? type.types : [type]);

function hasModifier(member: Member, modifiers: number): boolean {
  return (member.declarations ?? []).some(
    (declaration) => (ts.getCombinedModifierFlags(declaration) & modifiers) !== 0,
  );
}

/** Members that are not public are left out, as no test can supply them, and so are symbols. */
function isFlag(member: Member, checker: TypeChecker): boolean {
  const type = checker.getTypeOfSymbol(member).getNonNullableType();
  return (
    alternativesOf(type).every(({ flags }) => flags & ts.TypeFlags.BooleanLike) &&
    !hasModifier(member, ts.ModifierFlags.NonPublicAccessibilityModifier) &&
    !/^(#|__[#@])/.test(member.name)
  );
}

/** A double that is made from the class sees these, and does not take them for methods. */
function isRealAccessor(member: Member): boolean {
  return (
    (member.flags & ts.SymbolFlags.Accessor) !== 0 &&
    !hasModifier(member, ts.ModifierFlags.Abstract)
  );
}

const isClass = (type: Type): boolean => type.getProperty('prototype') !== undefined;

/** A name or a class holds no values, whatever members it has. */
function mayHold(argument: Type, key: string): boolean {
  return alternativesOf(argument).some(
    (type) =>
      (type.flags & ts.TypeFlags.Any) !== 0 ||
      ((type.flags & ts.TypeFlags.StringLike) === 0 &&
        !isClass(type) &&
        (type.getProperty(key) !== undefined || type.getStringIndexType() !== undefined)),
  );
}

/** Whether this use of a double gives it a member: by a write, a getter or a `forward`. */
function supplies(use: TSESTree.Node, key: string, source: TSESLint.SourceCode): boolean {
  const { parent } = wrapped(use);
  if (parent?.type === AST_NODE_TYPES.MemberExpression) {
    const outer = parent.parent;
    const isWritten = outer.type === AST_NODE_TYPES.AssignmentExpression && outer.left === parent;
    return isWritten && ASTUtils.getPropertyName(parent) === key;
  }
  const call = callTaking(use);
  const [first, second] = call?.arguments ?? [];
  if (first !== wrapped(use) || !second) return false;
  const name = ourFunction(call, source);
  return name === 'forward' || (name === 'getter' && ASTUtils.getStringIfConstant(second) === key);
}

function listed(keys: readonly string[]): string {
  const more = keys.length - MOST_NAMED;
  return keys.slice(0, MOST_NAMED).join(', ') + (more > 0 ? ` and ${more} more` : '');
}

/**
 * Reports a double whose boolean members have no value. It passes over a file that has no type
 * information.
 *
 * @example
 * mock<Config>('Config'); // reported: `enabled` would read as true
 * mock<Config>('Config', { enabled: false }); // allowed
 */
export const supplyFlags = ESLintUtils.RuleCreator.withoutDocs({
  meta: {
    type: 'problem',
    docs: { description: "Require a value for each of a double's boolean members" },
    schema: [],
    messages: {
      missing:
        'This double has no value for {{keys}}. A member with no value is a mock function, which reads as true. Supply it, as in { {{first}}: false }.',
    },
  },
  defaultOptions: [],
  create(context) {
    const source = context.sourceCode;
    const types = typesOf(source);
    if (!types) return {};
    const checker = types.program.getTypeChecker();
    const isSpread = ASTUtils.isNodeOfType(AST_NODE_TYPES.SpreadElement);

    return {
      CallExpression(call): void {
        const maker = ourFunction(call, source) ?? '';
        if (!MAKERS.test(maker) || call.arguments.some(isSpread)) return;
        const double = types.getTypeAtLocation(call.typeArguments?.params[0] ?? call);
        const given = call.arguments.map((argument) => types.getTypeAtLocation(argument));
        const seesAccessors = (maker === 'mock' || maker === 'stub') && given.some(isClass);
        const holder = holderOf(call);
        const uses = holder ? readsOf(holder, source) : [call];

        const keys = checker
          .getPropertiesOfType(double.getNonNullableType())
          .filter((member) => isFlag(member, checker) && !(seesAccessors && isRealAccessor(member)))
          .map((member) => member.name)
          .filter((key) => !given.some((argument) => mayHold(argument, key)))
          .filter((key) => !uses.some((use) => supplies(use, key, source)));
        if (keys.length === 0) return;
        context.report({
          node: call,
          messageId: 'missing',
          data: { keys: listed(keys), first: keys[0] },
        });
      },
    };
  },
});
