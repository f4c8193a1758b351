// The dialect and the habits of a file, for code that is added to it.
import { memoized } from '../../src/model/collections';
import { indentationAt, isFirstOnLine } from '../../src/model/lines';
import type { Method } from '../../src/model/method';
import { type Definition, type SourceFile, isTemplate } from '../../src/model/outline';
import { Token, tokensOf } from '../../src/semantics';

export interface Style {
  /** One level of indentation. */
  readonly unit: string;
  readonly braces: boolean;
  /** `given` and `using`, rather than `implicit`. */
  readonly givens: boolean;
  readonly isScala3: boolean;
  /** The columns that a line may fill. */
  readonly width: number;
}

const MAX_WIDTH = 120;

export const isScala3Only = ({ scala }: SourceFile): boolean => scala.versions.every((version) => version === '3');

export const isForScala3 = ({ definition }: Method): boolean => isScala3Only(definition.file);

/** Whether a call passes implicit arguments as `(using x)`: Scala 3.7 warns without the word, and old Scala 2 rejects it. */
export const callsWithUsing = (file: SourceFile): boolean =>
  isScala3Only(file) || (file.scala.known && file.scala.versions.includes('3') && !file.source.rejectsUsingArguments);

/** Conversions and implicit classes do not count: code that writes `given` has those too. */
const keepsImplicits = memoized((file: SourceFile): boolean => {
  const tokens = tokensOf(file);
  let found = false;
  for (let at = 0; at < tokens.count; at++) {
    const kind = tokens.kind(at);
    if (kind === Token.Given || kind === Token.Using) return false;
    found ||= kind === Token.Implicit && ![Token.Def, Token.Class].includes(tokens.kind(at + 1));
  }
  return found;
});

/** The indentation of a template's members, if one of them starts a line. */
export function memberIndentation({ file: { text }, children }: Definition): string | undefined {
  const member = children.find(({ start }) => isFirstOnLine(text, start));
  return member && indentationAt(text, member.start);
}

function unitIn(template: Definition): string | undefined {
  const outer = indentationAt(template.file.text, template.start);
  const inner = memberIndentation(template);
  return inner?.startsWith(outer) && inner !== outer ? inner.slice(outer.length) : undefined;
}

/** As a definition has it, or else as the rest of its file does. */
export function styleOf(scope: Definition): Style {
  const { file } = scope;
  const models = [scope, ...file.templates].filter((each) => isTemplate(each) && each.bodyStart >= 0);
  const isScala3 = isScala3Only(file);
  const opening = models[0] && file.text[models[0].bodyStart];
  return {
    unit: unitIn(models.find(unitIn) ?? scope) ?? /^(?:\t| {2,})(?=[^\s*])/m.exec(file.text)?.[0] ?? '  ',
    braces: !isScala3 || opening === '{',
    givens: isScala3 && !keepsImplicits(file),
    isScala3,
    width: file.source.maxColumn?.() ?? MAX_WIDTH,
  };
}

export function indented(lines: readonly string[], indentation: string): string[] {
  return lines.map((line) => line && indentation + line);
}

/** A class, trait or object with these members. */
export function block({ unit, braces }: Style, header: string, members: readonly string[]): string[] {
  return braces ? [`${header} {`, ...indented(members, unit), '}'] : [`${header}:`, ...indented(members, unit)];
}

/** `header = body`. The body moves to the next line where the first would be too long after `margin` columns. */
export function assignment(style: Style, margin: number, header: string, body: readonly string[]): string[] {
  const [first = '', ...rest] = body;
  const line = `${header} = ${first}`;
  return margin + line.length <= style.width ? [line, ...rest] : [`${header} =`, ...indented(body, style.unit)];
}

/** Definitions one after another: with blank lines between them, unless each is a single line. */
export function spaced(definitions: readonly (readonly string[])[]): string[] {
  const isDense = definitions.every(({ length }) => length === 1);
  return definitions.flatMap((lines, index) => (index === 0 || isDense ? lines : ['', ...lines]));
}
