// The one public method that is left.
import { distinct } from '../../src/model/collections';
import type { Parameter } from '../../src/model/header';
import { isFirstOnLine } from '../../src/model/lines';
import { type Method, receiverListCount, writtenType } from '../../src/model/method';
import { type Definition, Modifier, has } from '../../src/model/outline';
import { annotationsNamed, mentionsAny, onOneLine, tokensNamed, tokensOf } from '../../src/semantics';
import { indentationOf } from '../support/layout';
import {
  accessOf,
  brackets,
  declare,
  declareType,
  namesOf,
  parentheses,
  sourceName,
  tupled,
  withPassing,
} from '../support/source';
import { assignment, block, indented } from '../support/style';
import { fitted } from '../support/wrapping';
import type { Common } from './common';
import { documentation } from './documentation';
import type { Plan } from './plan';
import { implicitsOf, mergedLists, typesOf, typesOfExtension } from './shape';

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
    .map(({ parameters }) => tupled(typesOf(parameters).map(onOneLine)));
}

function parameterLists({ shape, parameterName, implicitKeyword }: Plan, common: Common, signature: Signature): string {
  const names = namesOf(common.shared);
  const declareShared = (parameter: Parameter): string =>
    declare({ name: names.shift() ?? '', type: writtenType(parameter) }) +
    (parameter.default ? ` = ${parameter.default.text}` : '');
  const merged = declare({ name: parameterName, type: withPassing(shape.passing, signature.parameterType) });
  const lists = mergedLists(shape, shape.first, (parameter, isOwn) => (isOwn ? merged : declareShared(parameter)));
  const shared = shape.sharesImplicits ? implicitsOf(shape.first).map(declareShared) : [];
  const implicits = [...shared, ...(signature.implicits ?? [])];
  return (
    lists.slice(receiverListCount(shape.first)).map(parentheses).join('') +
    (implicits.length > 0 ? `(${implicitKeyword} ${implicits.join(', ')})` : '')
  );
}

/** A caller has to reckon with what any of the overloads throws. */
function annotationsOf({ shape, host }: Plan): string[] {
  const thrown = shape.methods.flatMap(({ definition }) => annotationsNamed(definition, 'throws'));
  const texts = thrown.map(({ start, end }) => host.file.text.slice(start, end));
  const own = shape.methods.flatMap(({ typeParameters }) => typeParameters);
  return distinct(texts.filter((text) => !mentionsAny([text], own)).map((text) => text.replace(/\s+/g, ' ')));
}

/** An extension method that shares its line with its clause gets a clause of its own. */
export function anchorOf({ definition, extension }: Method): Definition {
  return extension && !isFirstOnLine(definition.file.text, definition.start) ? extension : definition;
}

export function mergedMethod(plan: Plan, common: Common, signature: Signature): string[] {
  const { shape, style, access } = plan;
  const { definition, typeParameters, extension } = shape.first;
  const { file, start, keywordStart } = definition;
  const types = typeParameters
    .filter((parameter) => shape.linked.includes(parameter) || shape.passed.includes(parameter))
    .filter((parameter) => !typesOfExtension(shape.first).includes(parameter))
    .map((parameter) => declareType(file, parameter, (text) => text))
    .concat(signature.typeParameters ?? []);
  const isInfix = tokensNamed(tokensOf(file), 'infix', { start, end: keywordStart }).length > 0;
  const isFinal = !access.startsWith('private') && shape.methods.every((method) => has(method, Modifier.Final));
  const modifiers = `${access && `${access} `}${isFinal ? 'final ' : ''}${isInfix ? 'infix ' : ''}`;
  const header = `${modifiers}def ${sourceName(definition)}${brackets(types)}${parameterLists(plan, common, signature)}`;
  const callee = signature.callee + (shape.passed.length > 0 ? `.apply${brackets(namesOf(common.passed))}` : '');
  const args = [...(common.receiver ? ['this'] : []), ...(signature.args ?? []), ...namesOf(common.shared)];
  const hasClause = extension && anchorOf(shape.first) === extension;
  const margin = indentationOf(definition, style.unit).length;
  const lines = [
    ...documentation(plan, margin),
    ...annotationsOf(plan),
    ...fitted(style, margin, assignment(style, margin, `${header}: ${signature.result}`, [callee + parentheses(args)])),
  ];
  if (!hasClause) return lines;
  const clause = file.text.slice(extension.start, extension.headerEnd);
  return style.braces ? block(style, clause, lines) : [clause, ...indented(lines, style.unit)];
}
