// Writes generated code in one of the styles that people use.
import type { ScalaVersion } from '../../src';
import type { Dice } from './dice';
import { USES_SUPPORT, USES_VIEWS, isScala3 } from './support';

export interface Layout {
  readonly versions: readonly ScalaVersion[];
  /** For Scala 3 alone. */
  readonly isScala3: boolean;
  readonly braces: boolean;
  readonly endMarkers: boolean;
  readonly indent: string;
  /** Each parameter on a line of its own. */
  readonly tallLists: boolean;
  readonly scaladoc: boolean;
  readonly lineEnd: string;
  /** `using` rather than `implicit`. */
  readonly using: boolean;
}

interface Block {
  /** A head that ends in `=` starts a method's body; any other, a template. */
  readonly head: string;
  readonly body: readonly Code[];
  /** What its end marker names. */
  readonly name?: string;
}

export type Code = string | Block;

export function drawLayout(dice: Dice, versions: readonly ScalaVersion[]): Layout {
  const braces = !isScala3(versions) || dice.chance(35);
  return {
    versions,
    isScala3: isScala3(versions),
    braces,
    endMarkers: !braces && dice.chance(30),
    indent: dice.pick(['  ', '  ', '  ', '    ', '\t']),
    tallLists: dice.chance(15),
    scaladoc: dice.chance(30),
    lineEnd: dice.chance(5) ? '\r\n' : '\n',
    using: isScala3(versions) && dice.chance(75),
  };
}

export function parameterList(layout: Layout, parameters: readonly string[], keyword = ''): string {
  if (!layout.tallLists || parameters.length === 0) return `(${keyword && `${keyword} `}${parameters.join(', ')})`;
  return `(${keyword}\n${parameters.map((parameter) => layout.indent.repeat(2) + parameter).join(',\n')}\n)`;
}

/** A method, on one line if its body is one expression. */
export function method(header: string, name: string, body: readonly string[]): Code {
  return body.length === 1 ? `${header} = ${body[0]}` : { head: `${header} =`, body, name };
}

/** The members with an empty line between each two. */
export function spaced(members: readonly Code[]): Code[] {
  return members.flatMap((member, index) => (index > 0 ? ['', member] : [member]));
}

function linesOf(layout: Layout, code: Code): string[] {
  if (typeof code === 'string') return code.split('\n');
  const body = code.body.flatMap((each) => linesOf(layout, each)).map((line) => line && layout.indent + line);
  if (layout.braces) return [...`${code.head} {`.split('\n'), ...body, '}'];
  const head = /(?:=| with)$/.test(code.head) ? code.head : `${code.head}:`;
  return [...head.split('\n'), ...body, ...(layout.endMarkers && code.name ? [`end ${code.name}`] : [])];
}

export function sourceFile(layout: Layout, packageName: string | undefined, definitions: readonly Code[]): string {
  const text = spaced(definitions)
    .flatMap((code) => linesOf(layout, code))
    .join('\n');
  const packageClause = packageName ? `package ${packageName}\n\n` : '';
  const imported = [
    ...(USES_SUPPORT.test(text) ? ['support'] : []),
    ...(USES_VIEWS.test(text) ? ['support.Views'] : []),
  ];
  const imports = imported.map((path) => `import ${path}.${layout.isScala3 ? '*' : '_'}\n`).join('');
  return `${packageClause}${imports && `${imports}\n`}${text}\n`.replaceAll('\n', layout.lineEnd);
}

export function callsObject(statements: readonly Code[]): Code {
  return { head: 'object Calls', body: [{ head: 'def run(): Unit =', body: statements }] };
}
