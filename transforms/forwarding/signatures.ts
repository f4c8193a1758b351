// The text of a method that is derived from another: its header, and its call of the original.
import { Decline } from '../../src/model/fix';
import type { Parameter, ParameterList } from '../../src/model/header';
import { endOfLine, indentationAt, isFirstOnLine } from '../../src/model/lines';
import { CONSTRUCTOR, type Method, evidenceCount, writtenType } from '../../src/model/method';
import { Modifier, has, isTemplate } from '../../src/model/outline';
import type { Span } from '../../src/model/source';
import { quoteMethod } from '../../src/model/wording';
import { Token, annotationsNamed, headerOf, isTransparent, onOneLine, tokensOf } from '../../src/semantics';
import { Names } from '../support/names';
import { accessOf, brackets, declare, namesOf, parameterName, sourceName, sourceOf } from '../support/source';
import { isForScala3 } from '../support/style';

/** Annotations that speak to callers, and so hold for a forwarder too. */
const INHERITED_ANNOTATION = /^(?:[dD]eprecated|throws|targetName|experimental|compileTimeOnly|\w*Api\w*)$/;

/** The lists that the `def` itself declares, without those of an `extension` clause. */
export function ownLists(method: Method): readonly ParameterList[] {
  return method.lists.slice(method.extension ? headerOf(method.extension).lists.length : 0);
}

export function declareParameter(method: Method, parameter: Parameter): string {
  if (parameter.name === '') return writtenType(parameter);
  const inline = has(parameter, Modifier.Inline) ? 'inline ' : '';
  return inline + declare({ name: parameterName(method, parameter), type: writtenType(parameter) });
}

export function typeClauseOf(method: Method): string {
  const clause = method.origin === 'def' ? headerOf(method.definition).typeParameterClause : undefined;
  return clause ? onOneLine(sourceOf(method, clause)) : '';
}

/** Its parameter lists without defaults, and with some `DummyImplicit` parameters more. */
export function declareLists(method: Method, dummies: number = 0): string {
  const lists = ownLists(method).map(({ kind, parameters }) => ({
    kind,
    declared: parameters.map((parameter) => declareParameter(method, parameter)),
  }));
  if (dummies > 0 && lists.at(-1)?.kind !== 'implicit')
    lists.push({ kind: isForScala3(method) ? 'using' : 'implicit', declared: [] });
  const names = new Names(namesOf(method.parameters));
  const last = lists.at(-1);
  for (let count = 0; count < dummies; count++)
    last?.declared.push(last.kind === 'using' ? 'DummyImplicit' : `${names.take('dummy')}: DummyImplicit`);
  return lists.map(({ kind, declared }) => `(${kind === 'explicit' ? '' : `${kind} `}${declared.join(', ')})`).join('');
}

function accessOfConstructor({ definition: { file, nameEnd }, span }: Method): string[] {
  const tokens = tokensOf(file);
  const end = tokens.indexAt(span.end);
  const at = tokens.find(tokens.indexAt(nameEnd), end, (kind) => kind === Token.Private || kind === Token.Protected);
  const next = tokens.kind(at + 1) === Token.OpenBracket ? tokens.after(at + 1) : at + 1;
  return at < end ? [tokens.snippet(at, next).text] : [];
}

/** Those of a method's annotations that have such a name, each with a line end after it where the source has one. */
export function annotationsOf(method: Method, names: RegExp): string {
  const { file, start, keywordStart } = method.definition;
  const lineBreak = isFirstOnLine(file.text, start) ? `\n${indentationAt(file.text, start)}` : ' ';
  const kept = annotationsNamed(method.definition, names);
  const endsLine = ({ end }: Span, index: number): boolean =>
    endOfLine(file.text, end) < (kept[index + 1]?.start ?? keywordStart);
  return kept.map((each, index) => sourceOf(method, each) + (endsLine(each, index) ? lineBreak : ' ')).join('');
}

/** The annotations and modifiers that a forwarder takes from its target, and `def` with the name. */
export function openingOf(method: Method, isOverride: boolean): string {
  if (method.origin === 'primaryConstructor') return [...accessOfConstructor(method), 'def this'].join(' ');
  const words = [
    isOverride && 'override',
    accessOf(method),
    has(method, Modifier.Final) && 'final',
    has(method, Modifier.Inline) && (isTransparent(method) ? 'transparent inline' : 'inline'),
    `def ${sourceName(method.definition)}`,
  ].filter(Boolean);
  return annotationsOf(method, INHERITED_ANNOTATION) + words.join(' ');
}

/** How code beside a method refers to one of its siblings. */
export function referTo(method: Method, name: string): string {
  const receiver = method.extension && headerOf(method.extension).lists.find(({ kind }) => kind === 'explicit');
  if (receiver?.parameters[0]) return `${parameterName(method, receiver.parameters[0])}.${name}`;
  const isShadowed = method.parameters.some((parameter) => parameterName(method, parameter) === name);
  if (name === CONSTRUCTOR || (!isShadowed && /^[\p{L}_$`]/u.test(name))) return name;
  return isTemplate(method.owner) ? `this.${name}` : `\`${name}\``;
}

export function typeArgumentsOf(method: Method): string {
  return method.origin === 'def' ? brackets(namesOf(headerOf(method.definition).typeParameters)) : '';
}

export function passParameter(method: Method, parameter: Parameter): string {
  const name = parameterName(method, parameter);
  return parameter.repeated ? (isForScala3(method) ? `${name}*` : declare({ name, type: '_*' })) : name;
}

/**
 * The argument lists of a call of a method from one with its parameters. `fill` gives the value for one that is missing.
 * Implicits are passed by hand where a search could find others.
 */
export function passLists(
  method: Method,
  isContested: boolean,
  fill: (parameter: Parameter) => string | undefined = () => undefined,
  isNamed: boolean = false,
): string {
  const implicits = ownLists(method).flatMap(({ kind, parameters }) => (kind === 'explicit' ? [] : parameters));
  const canPass = evidenceCount(method) === 0 && implicits.every(({ name }) => name !== '');
  if (isContested && !canPass)
    throw new Decline(`the implicit parameters of ${quoteMethod(method)} could not be passed on; give each a name`);
  const passesImplicits = isContested || (canPass && !method.definition.file.scala.versions.includes('3'));
  return ownLists(method)
    .filter(({ kind }) => kind === 'explicit' || passesImplicits)
    .map(({ kind, parameters }) => {
      const values = parameters.map(fill);
      const firstFilled = isNamed ? values.findIndex((value) => value !== undefined) : -1;
      const args = parameters.map((parameter, index) => {
        const value = values[index] ?? passParameter(method, parameter);
        return firstFilled < 0 || index < firstFilled ? value : `${parameterName(method, parameter)} = ${value}`;
      });
      return `(${kind !== 'explicit' && isForScala3(method) ? 'using ' : ''}${args.join(', ')})`;
    })
    .join('');
}
