// The type of an expression. It is asked on demand, and looks no further than the answer needs.
import { type Expression, type FunctionLiteral, isFunctionLiteral, outcomesOf } from '../../model/expression';
import type { Location } from '../../model/finding';
import type { Snippet } from '../../model/header';
import { type Definition, Modifier, has, isTemplate, ownerOf } from '../../model/outline';
import { ANYTHING, ILL_TYPED, type Type, UNKNOWN, containsType } from '../../model/types';
import { binderAt, codeOf } from '../../syntax/bodies/code';
import { fitOperand } from '../calls/compatibility';
import { alternativeFor } from '../methods/alternatives';
import { declaredMethods } from '../methods/declared';
import { resultType, typeParameterType } from '../methods/signatures';
import { type Position, positionAt } from '../names/binding';
import { thisTypeOf, widened } from '../names/terms';
import type { View } from '../project';
import { literalType, standardNameOf, standardType } from '../standard/types';
import { functionType } from '../types/functions';
import { lub, widestNumber } from '../types/lub';
import { resolveType, tupleType } from '../types/resolve-type';
import { sameType } from '../types/same-type';
import { mapType, substitute } from '../types/substitution';
import { isSubtype, widensTo } from '../types/subtyping';
import { TypeVariables } from '../types/variables';
import { typeOfAnonymous } from './anonymous-classes';
import { typeOfApplication } from './applications';
import { inputsOf, typeOfBinder } from './binders';
import { expectedTypeAt } from './expected-type';
import { perPlace } from './memory';
import { typeInDefinition } from './patterns';
import { typeOfSelf } from './references';

const COMPOUND_TYPES = {
  loop: 'scala.Unit',
  throw: 'scala.Nothing',
  return: 'scala.Nothing',
  string: 'java.lang.String',
  other: undefined,
} as const;

export const positionOf = ({ file, start }: Location): Position => positionAt(file, start);

/** A type that is written in code. */
export function writtenIn(view: View, { file }: Location, { text, start }: Snippet): Type {
  return resolveType(view, text, positionAt(file, start));
}

/**
 * The type that an expression has in its place, before any conversion to the type that is expected there. It may be a
 * singleton type, and it or its parts may be unknown.
 */
export const typeOf = perPlace(
  () => UNKNOWN,
  (view, expression: Expression): Type => view.assumption?.types.get(expression) ?? inferType(view, expression),
);

/** Numbers of different types have the widest of them. On Scala 3, only literals of type `Int` are widened. */
function typeOfBranches(view: View, outcomes: readonly Expression[]): Type {
  const types = outcomes.map((each) => adaptedTypeOf(view, each));
  const widest = widestNumber(types);
  if (!widest || view.version !== '3') return widest ?? lub(view, types);
  const narrower = outcomes.filter((_, index) => widensTo(widened(types[index] ?? UNKNOWN), widest));
  return narrower.every((each) => each.kind === 'literal' && each.className === 'Int') ? widest : UNKNOWN;
}

function inferType(view: View, expression: Expression): Type {
  const unit = standardType(view, 'scala.Unit');
  if (isFunctionLiteral(expression)) return typeOfFunction(view, expression);
  const outcomes = outcomesOf(expression);
  if (outcomes[0] !== expression) {
    const [only, second] = outcomes;
    return only && !second ? typeOf(view, only) : typeOfBranches(view, outcomes);
  }
  switch (expression.kind) {
    case 'literal':
      return literalType(view, expression.className);
    case 'compound': {
      if (expression.role === 'element') return resolveType(view, '_root_.scala.xml.Elem', positionOf(expression));
      const name = COMPOUND_TYPES[expression.role];
      return name ? standardType(view, name) : UNKNOWN;
    }
    case 'ascription':
      return writtenIn(view, expression, expression.type);
    case 'parens': {
      const { args } = expression.list;
      return args.length < 2
        ? unit
        : tupleType(
            view,
            args.map(({ value }) => widened(adaptedTypeOf(view, value))),
          );
    }
    case 'definition':
      return expression.definition.kind === 'anonymous' ? typeOfAnonymous(view, expression) : unit;
    case 'placeholder':
      return typeOfBinder(view, binderAt(expression.file, '_', expression.start));
    case 'self':
      return typeOfSelf(view, expression);
    case 'eta':
      return typeOf(view, expression.target);
    case 'name':
    case 'select':
    case 'new':
    case 'call':
    case 'typeApplication':
      return typeOfApplication(view, expression);
    default:
      return unit;
  }
}

/** The type of an expression once the compiler has made it fit what is expected of it. */
function adaptedTypeOf(view: View, expression: Expression): Type {
  const actual = typeOf(view, expression);
  const expected = expectedTypeAt(view, expression);
  if (standardNameOf(expected) === 'scala.Unit') return expected;
  if (expected.kind !== 'class' || isSubtype(view, actual, expected) !== 'no') return actual;
  if (containsType(expected, (part) => part === ANYTHING)) return actual;
  return mayBeMadeToFit(view, expression, expected) ? expected : ILL_TYPED;
}

function mayBeMadeToFit(view: View, value: Expression, expected: Type): boolean {
  const leeway = { isSole: true, views: positionOf(value) };
  return fitOperand(view, new TypeVariables(view), { value }, expected, leeway).fits !== 'no';
}

function typeOfFunction(view: View, literal: FunctionLiteral): Type {
  const parameters = inputsOf(view, literal);
  const bodies = literal.kind === 'lambda' ? [literal.body] : literal.clauses.map(({ body }) => body);
  const result = typeOfBranches(view, bodies.flatMap(outcomesOf));
  if (literal.kind === 'lambda' && literal.style === 'contextual') return UNKNOWN;
  return literal.kind === 'match' && parameters.length === 1
    ? standardType(view, 'scala.PartialFunction', [...parameters, result])
    : functionType(view, { parameters, result });
}

/** The type that a `def` or a `val` without a written one gets from its body. */
export function inferredResultOf(view: View, definition: Definition): Type | undefined {
  if (has(definition, Modifier.Procedure)) return standardType(view, 'scala.Unit');
  if (definition.file.language !== 'scala' || definition.bodyStart < 0 || has(definition, Modifier.Macro))
    return undefined;
  const inherited = inheritedResultOf(view, definition);
  if (inherited && view.version === '3') return inherited.kind === 'unknown' ? undefined : inherited;
  const { body, pattern } = codeOf(definition);
  const value = body ? widened(typeOf(view, body)) : UNKNOWN;
  const type = pattern ? typeInDefinition(view, pattern, value, definition) : value;
  // With `-Xsource:3`, 2.13 infers the parent's type too, so only an agreement is sure.
  if (inherited && sameType(view, inherited, type) !== 'yes') return undefined;
  // A context function is applied as soon as it is mentioned.
  const isContextual = standardNameOf(type).startsWith('scala.ContextFunction');
  return type.kind === 'unknown' || isContextual
    ? undefined
    : mapType(type, (part) => (part === ILL_TYPED ? UNKNOWN : part));
}

/** The result of the member that a definition overrides; nothing if it is not known to override any. */
export function inheritedResultOf(view: View, definition: Definition): Type | undefined {
  const owner = ownerOf(definition);
  const methods = owner && isTemplate(owner) ? declaredMethods(owner, definition.name) : [];
  const method = methods.find((each) => each.definition === definition);
  const parent = method && alternativeFor(view, method.owner, method)?.overridden[0]?.method;
  if (!method || !parent) return has(definition, Modifier.Override) ? UNKNOWN : undefined;
  const own = method.typeParameters.map((parameter) => typeParameterType(method, parameter));
  return substitute(resultType(view, parent, thisTypeOf(method.owner)) ?? UNKNOWN, parent.typeParameters, own);
}

/** The type that an expression would have where nothing is expected of it, as among the arguments of an overloaded method. */
export function typeWithoutExpectation(view: View, expression: Expression): Type {
  const assumption = { types: new Map(), callee: undefined, within: expression, base: view, caches: [] };
  return typeOf({ ...view, assumption }, expression);
}
