import type { TSESLint, TSESTree } from '@typescript-eslint/utils';
import type { Symbol as Member, Type, TypeChecker } from 'typescript';
import { AST_NODE_TYPES, ASTUtils, ESLintUtils, ts } from '../peers';
import { callWithArgument, assignmentTargetOf, readsOf, withCasts } from '../syntax/expressions';
import { mockwrightCallName } from '../syntax/imports';
import { lastStepOf } from '../syntax/recorded';
import { typesOf } from '../type-information';

const DOUBLE_FACTORIES = /^((mock|stub)(\.deep|\.callable)?|mockDeep)$/;
const MAX_LISTED_KEYS = 5;

const unionMembersOf = (type: Type): Type[] => (type.isUnion() ? type.types : [type]);

function hasModifier(member: Member, modifiers: number): boolean {
  return (member.declarations ?? []).some(
    (declaration) => (ts.getCombinedModifierFlags(declaration) & modifiers) !== 0,
  );
}

/** Whether a member is a boolean that a test can supply: it is public, and its key is not a symbol. */
function isFlag(member: Member, checker: TypeChecker): boolean {
  const type = checker.getTypeOfSymbol(member).getNonNullableType();
  return (
    unionMembersOf(type).every(({ flags }) => flags & ts.TypeFlags.BooleanLike) &&
    !hasModifier(member, ts.ModifierFlags.NonPublicAccessibilityModifier) &&
    !/^(#|__[#@])/.test(member.name)
  );
}

/** A double made from the class can see these at run time, so it does not mistake them for methods. */
function isRealAccessor(member: Member): boolean {
  return (
    (member.flags & ts.SymbolFlags.Accessor) !== 0 &&
    !hasModifier(member, ts.ModifierFlags.Abstract)
  );
}

const isClass = (type: Type): boolean => type.getProperty('prototype') !== undefined;

/** Whether an argument could give a value for this key. The double's name and its class cannot. */
function maySupply(argument: Type, key: string): boolean {
  return unionMembersOf(argument).some(
    (type) =>
      (type.flags & ts.TypeFlags.Any) !== 0 ||
      ((type.flags & ts.TypeFlags.StringLike) === 0 &&
        !isClass(type) &&
        (type.getProperty(key) !== undefined || type.getStringIndexType() !== undefined)),
  );
}

/** Whether a chain is one read of this key, as in `(config) => config.enabled`. */
function readsOnly(when: TSESTree.CallExpression, key: string): boolean {
  const step = lastStepOf(when);
  return (
    step?.type === AST_NODE_TYPES.MemberExpression &&
    ASTUtils.isIdentifier(step.object) &&
    ASTUtils.getPropertyName(step) === key
  );
}

/** Whether this use of a double supplies a member, by an assignment or by one of our functions. */
function supplies(use: TSESTree.Node, key: string, source: TSESLint.SourceCode): boolean {
  const { parent } = withCasts(use);
  if (parent?.type === AST_NODE_TYPES.MemberExpression) {
    const outer = parent.parent;
    const isWritten = outer.type === AST_NODE_TYPES.AssignmentExpression && outer.left === parent;
    return isWritten && ASTUtils.getPropertyName(parent) === key;
  }
  const call = callWithArgument(use);
  const [first, second] = call?.arguments ?? [];
  if (!call || first !== withCasts(use) || !second) return false;
  const name = mockwrightCallName(call, source);
  if (name === 'when') return readsOnly(call, key);
  const takesKey = name === 'getter' || name === 'patch.value';
  return name === 'forward' || (takesKey && ASTUtils.getStringIfConstant(second) === key);
}

function listKeys(keys: readonly string[]): string {
  const more = keys.length - MAX_LISTED_KEYS;
  return keys.slice(0, MAX_LISTED_KEYS).join(', ') + (more > 0 ? ` and ${more} more` : '');
}

/**
 * Reports a double whose boolean members have no value. It skips files that have no type
 * information.
 *
 * @example
 * mock<Config>('Config'); // reported: `enabled` would be truthy
 * mock<Config>('Config', { enabled: false }); // allowed
 */
export const supplyFlags = ESLintUtils.RuleCreator.withoutDocs({
  meta: {
    type: 'problem',
    docs: { description: "Require a value for each of a double's boolean members" },
    schema: [],
    messages: {
      missing:
        'This double has no value for {{keys}}. A member with no value is a mock function, which is truthy. Supply it, as in { {{first}}: false }.',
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
        const factory = mockwrightCallName(call, source) ?? '';
        if (!DOUBLE_FACTORIES.test(factory) || call.arguments.some(isSpread)) return;
        const double = types.getTypeAtLocation(call.typeArguments?.params[0] ?? call);
        const given = call.arguments.map((argument) => types.getTypeAtLocation(argument));
        const seesAccessors = (factory === 'mock' || factory === 'stub') && given.some(isClass);
        const target = assignmentTargetOf(call);
        const uses = target ? readsOf(target, source) : [call];

        const keys = checker
          .getPropertiesOfType(double.getNonNullableType())
          .filter((member) => isFlag(member, checker) && !(seesAccessors && isRealAccessor(member)))
          .map((member) => member.name)
          .filter((key) => !given.some((argument) => maySupply(argument, key)))
          .filter((key) => !uses.some((use) => supplies(use, key, source)));
        if (keys.length === 0) return;
        context.report({
          node: call,
          messageId: 'missing',
          data: { keys: listKeys(keys), first: keys[0] },
        });
      },
    };
  },
});
