// The one public method that is left.
import type { Parameter } from '../../src/model/header';
import { writtenType } from '../../src/model/method';
import { enumerate } from '../../src/model/wording';
import { tokensNamed, tokensOf } from '../../src/semantics';
import { indentationOf } from '../support/layout';
import { MAX_WIDTH, assignment } from '../support/style';
import type { Common } from './common';
import type { Plan } from './plan';
import { accessOf } from './renaming';
import { implicitsOf, keptLists, ownParameters, sharedParameters, typesOf } from './shape';
import { brackets, declare, declareType, namesOf, parentheses, sourceName, tupled } from './source';

/** What a form adds to the parts that the overloads share. */
export interface Signature {
  /** The type of the parameter that stands for those in which the overloads differ. */
  readonly parameterType: string;
  readonly typeParameters?: readonly string[];
  readonly implicits?: readonly string[];
  readonly result: string;
  /** What it calls, and with which arguments before the shared ones. */
  readonly callee: string;
  readonly args?: readonly string[];
}

/** The types that the merged method accepts, as the overloads wrote them. */
export function acceptedTypes({ variants, access }: Plan): string[] {
  return variants
    .filter(({ widensTo, method }) => !widensTo && accessOf(method) === access)
    .map(({ parameters }) => tupled(typesOf(parameters)).replace(/\s+/g, ' '));
}

function documentation(plan: Plan, margin: number): string[] {
  const { shape, parameterName } = plan;
  const kinds = acceptedTypes(plan).map((type) => `${/^\(?(?:[AEIO]|U[mnp])/.test(type) ? 'an' : 'a'} \`${type}\``);
  const role = sharedParameters(shape, shape.first).length > 0 ? ` as \`${parameterName.replaceAll('`', '')}\`` : '';
  const line = `/** Takes ${enumerate(kinds, 'or', Infinity)}${role}. */`;
  if (margin + line.length <= MAX_WIDTH) return [line];
  return ['/**', ` * Takes one of these${role}:`, ...kinds.map((kind) => ` *   - ${kind}`), ' */'];
}

function parameterLists({ shape, parameterName, implicitKeyword }: Plan, common: Common, signature: Signature): string {
  const names = namesOf(common.shared);
  const declareNext = (type: string, value: Parameter['default']): string =>
    declare({ name: names.shift() ?? '', type }) + (value ? ` = ${value.text}` : '');
  const own = ownParameters(shape, shape.first);
  const lists = keptLists(shape, shape.first).map((parameters) =>
    parameters.flatMap((parameter) => {
      if (!own.includes(parameter)) return declareNext(writtenType(parameter), parameter.default);
      return parameter === own[0] ? declare({ name: parameterName, type: signature.parameterType }) : [];
    }),
  );
  const implicits = (shape.sharesImplicits ? implicitsOf(shape.first) : [])
    .map(({ type, parameter }) => declareNext(type, parameter?.default))
    .concat(signature.implicits ?? []);
  return lists.map(parentheses).join('') + (implicits.length > 0 ? `(${implicitKeyword} ${implicits.join(', ')})` : '');
}

export function mergedMethod(plan: Plan, common: Common, signature: Signature): string[] {
  const { shape, style, access } = plan;
  const { definition, typeParameters } = shape.first;
  const { file, start, keywordStart } = definition;
  const types = typeParameters
    .filter((parameter) => shape.linked.includes(parameter) || shape.passed.includes(parameter))
    .map((parameter) => declareType(file, parameter, (text) => text))
    .concat(signature.typeParameters ?? []);
  const isInfix = tokensNamed(tokensOf(file), 'infix', { start, end: keywordStart }).length > 0;
  const modifiers = `${access && `${access} `}${isInfix ? 'infix ' : ''}`;
  const header = `${modifiers}def ${sourceName(definition)}${brackets(types)}${parameterLists(plan, common, signature)}`;
  const callee = signature.callee + (shape.passed.length > 0 ? `.apply${brackets(namesOf(common.passed))}` : '');
  const args = [...(common.receiver ? ['this'] : []), ...(signature.args ?? []), ...namesOf(common.shared)];
  const margin = indentationOf(definition, style.unit).length;
  return [
    ...documentation(plan, margin),
    ...assignment(style, margin, `${header}: ${signature.result}`, [callee + parentheses(args)]),
  ];
}
