// Reads the errors out of what a compiler or a build tool has printed.
import { stripVTControlCharacters } from 'node:util';

export interface Diagnostic {
  /** As it was printed. Words that no known tool prints may stand before it. */
  readonly path: string;
  /** Both count from 1. */
  readonly line: number;
  readonly column: number | undefined;
  /** Its lines, without the quoted code. */
  readonly message: readonly string[];
  /** The line of code, if it was quoted. */
  readonly code?: string;
}

/** What build tools put before a line: `[error] `, Bloop's `[E] [E1] `, the number of a task of Mill. */
const TAGS = /^(?:(?:\[[\w:./ -]+\]|\d[\d-]*\])(?: |$))*/;
const WARNING_TAG = /\[(?:w|warn|warning)\]/i;
const ERROR_TAG = /\[(?:e|error)\]/i;
const CHATTER_TAG = /\[(?:info|debug|success|hint)\]/i;
const SOURCE = String.raw`(?<path>\S.*?\.(?:scala|sc|java))`;
/** Scala 3: `-- [E007] Type Mismatch Error: A.scala:3:14 ----`, whose columns count from 0. */
const BOXED = new RegExp(
  String.raw`^-- (?:\[E\d+\] )?[\w ]*?(?<severity>Error|Warning|Info): ${SOURCE}:(?<line>\d+):(?<column>\d+)`,
);
/** `A.scala:3: error: text`, `A.scala:3:15: text`, `A.scala:3:15` and Maven's `A.java:[3,15] text`. */
const PLAIN = new RegExp(
  String.raw`^\s*${SOURCE}:\[?(?<line>\d+)(?:[:,](?<column>\d+))?(?::|\]|$)\s*(?:(?<severity>error|warning|info)\b:?)?(?<text>.*)`,
);
const CARETS = /^\s*\^+\s*$/;
const GUTTER = /^\s*(?<number>\d*)\s*\|/;
const TOTAL = /^(?:\w+ (?:errors?|warnings?)(?: found)?\s*$|\(.*\) Compilation failed|(?:error: )?No warnings can be)/;
const WARNINGS_ARE_FATAL = /No warnings can be incurred|warnings found and -Werror/;
/** A longer line is data, and would keep the patterns busy. */
const MAX_LINE_LENGTH = 2000;
const MAX_MESSAGE_LINES = 40;

interface Line {
  readonly tags: string;
  readonly text: string;
}

interface Heading extends Omit<Diagnostic, 'message'> {
  readonly severity: string;
  readonly text: string;
  readonly isBoxed: boolean;
}

/** Without colours, and without what a progress bar has overwritten. */
export function plainLines(output: string): string[] {
  return output.split(/\r*\n/).map((line) => {
    const shown = line.slice(line.lastIndexOf('\r') + 1);
    return stripVTControlCharacters(shown.slice(0, MAX_LINE_LENGTH));
  });
}

/** Warnings count where the compiler says that they are why it failed. */
export function errorsIn(output: string): Diagnostic[] {
  const lines = plainLines(output).map((line): Line => {
    const tags = TAGS.exec(line)?.[0] ?? '';
    return { tags, text: line.slice(tags.length) };
  });
  const headings = lines.map(headingOf);
  const withSeverity = (severity: string): Diagnostic[] =>
    headings.flatMap((heading, index) => {
      if (heading?.severity !== severity) return [];
      const following = lines.slice(index + 1, index + 1 + MAX_MESSAGE_LINES);
      const end = following.findIndex(
        ({ tags, text }, offset) => headings[index + 1 + offset] || TOTAL.test(text) || CHATTER_TAG.test(tags),
      );
      const body = (end < 0 ? following : following.slice(0, end)).map(({ text }) => text);
      return heading.isBoxed ? boxed(heading, body) : plain(heading, body);
    });
  const errors = withSeverity('error');
  return errors.length === 0 && WARNINGS_ARE_FATAL.test(output) ? withSeverity('warning') : errors;
}

function headingOf({ tags, text }: Line): Heading | undefined {
  if (GUTTER.exec(text)?.[0].trim() === '|') return undefined;
  const box = BOXED.exec(text)?.groups;
  const { path, line, column, severity, text: rest = '' } = box ?? PLAIN.exec(text)?.groups ?? {};
  if (path === undefined) return undefined;
  // Maven tags all that a compiler prints as it likes, so the innermost word on severity counts.
  const tagged = WARNING_TAG.test(tags)
    ? 'warning'
    : CHATTER_TAG.test(tags) && !ERROR_TAG.test(tags)
      ? 'info'
      : 'error';
  return {
    path,
    line: Number(line),
    column: column === undefined ? undefined : Number(column) + (box ? 1 : 0),
    severity: severity?.toLowerCase() ?? tagged,
    text: rest,
    isBoxed: box !== undefined,
  };
}

const tidy = (lines: readonly string[]): string[] =>
  lines.map((line) => line.trim().replace(/\s+/g, ' ')).filter((line) => line !== '');

function boxed({ path, line, column }: Heading, body: readonly string[]): Diagnostic {
  const end = body.findIndex((text) => !GUTTER.test(text));
  const inBox = (end < 0 ? body : body.slice(0, end)).flatMap((text) =>
    GUTTER.exec(text)?.groups?.number === '' ? text.replace(GUTTER, '') : [],
  );
  const message = inBox.filter((text) => !CARETS.test(text) && !/^\s*(?:-+$|longer explanation)/.test(text));
  const code = body.find((text) => GUTTER.exec(text)?.groups?.number === String(line))?.replace(GUTTER, '');
  return { path, line, column, message: tidy(message), code };
}

/** The code stands on the line above the carets. The message comes before it, or else, from Mill, after them. */
function plain({ path, line, column, text }: Heading, body: readonly string[]): Diagnostic {
  const carets = body.findIndex((each) => CARETS.test(each));
  const paragraph = (lines: readonly string[]): readonly string[] => {
    const blank = lines.findIndex((each) => each.trim() === '');
    return blank < 0 ? lines : lines.slice(0, blank);
  };
  if (carets < 0) return { path, line, column, message: tidy([text, ...paragraph(body)]) };
  const above = tidy([text, ...body.slice(0, Math.max(carets - 1, 0))]);
  return {
    path,
    line,
    column: column ?? (body[carets] ?? '').indexOf('^') + 1,
    message: above.length > 0 ? above : tidy(paragraph(body.slice(carets + 1))),
    code: body[carets - 1],
  };
}
