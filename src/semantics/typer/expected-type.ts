// What the code around an expression expects of it.
import { type Expression, isFunctionLiteral } from '../../model/expression';
import { Modifier, has, isTemplate, isTopLevelScope } from '../../model/outline';
import { ANYTHING, type Type, UNKNOWN } from '../../model/types';
import { codeOf } from '../../syntax/bodies/code';
import { headerOf } from '../../syntax/headers';
import { inHeaderOf } from '../names/binding';
import { widened } from '../names/terms';
import type { View } from '../project';
import { standardNameOf, standardType } from '../standard/types';
import { mayBeFunction, signatureOf, tupleParts } from '../types/functions';
import { resolveType } from '../types/resolve-type';
import { expectedOfArgument } from './applications';
import { perPlace } from './memory';
import { inheritedResultOf, typeOf, writtenIn } from './type-of';

/** It is `ANYTHING` where nothing is expected, and `UNKNOWN` where that cannot be told. Both may be parts of it too. */
export const expectedTypeAt = perPlace(
  () => UNKNOWN,
  (view, expression: Expression): Type => {
    const type = view.assumption?.within === expression ? ANYTHING : expectedByParent(view, expression);
    // The compiler wraps the expression in the context function that is expected.
    const isContextual = type.kind === 'class' && standardNameOf(type).startsWith('scala.ContextFunction');
    return isContextual ? (type.args.at(-1) ?? UNKNOWN) : type;
  },
);

function expectedByParent(view: View, expression: Expression): Type {
  const { parent } = expression;
  if (!parent) return expectedByOwner(view, expression);
  const inherited = (): Type => expectedTypeAt(view, parent);
  const boolean = standardType(view, 'scala.Boolean');
  if (isFunctionLiteral(parent)) {
    if (parent.kind === 'match' && parent.clauses.some(({ guard }) => guard === expression)) return boolean;
    if (parent.parent?.kind === 'try' && parent.parent.handler === parent) return expectedTypeAt(view, parent.parent);
    const type = inherited();
    return signatureOf(view, type)?.result ?? (mayBeFunction(view, type) ? UNKNOWN : ANYTHING);
  }
  switch (parent.kind) {
    case 'call': {
      const index = parent.list.args.findIndex(({ value }) => value === expression);
      return index < 0 ? ANYTHING : expectedOfArgument(view, parent, index);
    }
    case 'block':
      return parent.statements.at(-1) === expression ? inherited() : ANYTHING;
    case 'if':
      if (parent.condition === expression) return boolean;
      return parent.branches.length > 1 ? inherited() : standardType(view, 'scala.Unit');
    case 'match':
      if (parent.scrutinee === expression) return ANYTHING;
      return parent.clauses.some(({ guard }) => guard === expression) ? boolean : inherited();
    case 'try':
      if (parent.finalizer === expression) return standardType(view, 'scala.Unit');
      return parent.body === expression
        ? inherited()
        : standardType(view, 'scala.PartialFunction', [standardType(view, 'java.lang.Throwable'), inherited()]);
    case 'parens': {
      const { args } = parent.list;
      if (args.length === 1) return args[0]?.name ? UNKNOWN : inherited();
      const type = inherited();
      const part = tupleParts(type)?.[args.findIndex(({ value }) => value === expression)];
      return part ?? (type.kind === 'class' || type === ANYTHING ? ANYTHING : UNKNOWN);
    }
    case 'ascription':
      return writtenIn(view, parent, parent.type);
    case 'assignment':
      return parent.target === expression ? ANYTHING : widened(typeOf(view, parent.target));
    case 'eta':
      return inherited();
    case 'compound':
      return parent.role === 'string' || parent.role === 'loop' ? ANYTHING : UNKNOWN;
    default:
      return ANYTHING;
  }
}

function expectedByOwner(view: View, expression: Expression): Type {
  const { owner } = expression;
  const { body, defaults } = codeOf(owner);
  const { lists, result, problem } = headerOf(owner);
  if (problem) return UNKNOWN;
  if (expression !== body) {
    const parameter = lists
      .flatMap(({ parameters }) => parameters)
      .find((each) => each.default && defaults.get(each.default.start) === expression);
    return parameter ? resolveType(view, parameter.type.text, inHeaderOf(owner)) : ANYTHING;
  }
  if (isTemplate(owner) || isTopLevelScope(owner)) return ANYTHING;
  if (result) return resolveType(view, result.text, inHeaderOf(owner));
  if (has(owner, Modifier.Procedure)) return standardType(view, 'scala.Unit');
  return has(owner, Modifier.Pattern) && codeOf(owner).pattern?.end !== owner.headerEnd
    ? UNKNOWN
    : (inheritedResultOf(view, owner) ?? ANYTHING);
}
