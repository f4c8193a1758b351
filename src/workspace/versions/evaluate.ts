import type { ScalaVersion } from '../../model/source';
import { expressionAt, isTemplate, textOf, type BuildCode, type Snippet } from './build-code';
import { inOrder, NO_EVIDENCE, seriesOf, type Evidence } from './version-set';

const MAX_STEPS = 500;
/** An expression that depends on more definitions is a program, and the numbers in it are of libraries too. */
const MAX_REACH = 30;
const STRING = /^"([^"]*)"$/;
const LIST = /^(?:Seq|List|Vector)(?:\[\w+\])?\s*\(/;
const NAME = /^[\w`.-]+$/;
const RIGHT_HAND_SIDE = /^(?:\s*:[^=]+)?\s*=/;
const RELEASE = /"((?:2\.1\d|3\.\d+)\.\d+[\w.-]*)"/g;

/**
 * The versions that an expression of a build stands for. Strings, lists and names for them are worked out. Of anything
 * else, such as a condition, we only know that it gives some of the releases that it mentions.
 */
export function evaluate(code: BuildCode, expression: Snippet): Evidence | undefined {
  const exact = new Evaluation(code).valueOf(expression);
  if (exact) return exact.length === 0 ? undefined : { versions: inOrder(exact), known: true };
  const mentioned = branchesOf(expression).map((branch) => seriesMentionedBy(code, branch));
  if (mentioned.some(({ length }) => length === 0)) return NO_EVIDENCE;
  return { versions: inOrder(mentioned.flat()), known: false };
}

function seriesMentionedBy(code: BuildCode, expression: Snippet): ScalaVersion[] {
  const reached = code.reach(expression, (definition) => !isTemplate(definition));
  if (reached.length > MAX_REACH) return [];
  return inOrder(
    reached.flatMap((snippet) => [...textOf(snippet).matchAll(RELEASE)].map(([, release = '']) => seriesOf(release))),
  );
}

/** The parts between the `else`s. One that neither names a release nor is empty may give any. */
function branchesOf(expression: Snippet): Snippet[] {
  const cuts = [...textOf(expression).matchAll(/\belse\b(?!\s*(?:Nil|(?:Seq|List)(?:\.empty|\(\))))/g)];
  const starts = [expression.start, ...cuts.map(({ index }) => expression.start + index)];
  return starts.map((start, index) => ({ ...expression, start, end: starts[index + 1] ?? expression.end }));
}

class Evaluation {
  /** Bounds the work on definitions that refer to each other. */
  private steps = 0;

  constructor(private readonly code: BuildCode) {}

  valueOf(snippet: Snippet): ScalaVersion[] | undefined {
    if (this.steps++ > MAX_STEPS) return undefined;
    const raw = textOf(snippet);
    const text = raw.trim();
    const start = snippet.start + raw.indexOf(text);
    const part = (from: number, to = text.length): Snippet => ({ ...snippet, start: start + from, end: start + to });

    if (text === 'Nil' || text === 'Seq.empty') return [];
    const series = seriesOf(STRING.exec(text)?.[1] ?? '');
    if (series) return [series];
    const operator = topLevelConcatenation(text);
    if (operator >= 0) return this.joined([part(0, operator), part(operator + 2)]);
    if (text.endsWith('.head')) return this.valueOf(part(0, text.length - '.head'.length))?.slice(0, 1);
    if (text.endsWith('.last')) return this.valueOf(part(0, text.length - '.last'.length))?.slice(-1);
    const opening = LIST.exec(text)?.[0];
    if (opening) return this.listValue(part(opening.length));
    return NAME.test(text) ? this.nameValue(text, snippet) : undefined;
  }

  /** `rest` is what follows the opening parenthesis. */
  private listValue(rest: Snippet): ScalaVersion[] | undefined {
    const elements = [expressionAt(rest.file, rest.start)];
    for (const { end } of elements) if (rest.file.code[end] === ',') elements.push(expressionAt(rest.file, end + 1));
    if (elements.at(-1)?.end !== rest.end - 1) return undefined;
    return this.joined(elements.filter((element) => textOf(element).trim() !== ''));
  }

  private nameValue(name: string, from: Snippet): ScalaVersion[] | undefined {
    const [definition, ...others] = this.code.resolve(name, from);
    const head = definition && others.length === 0 ? RIGHT_HAND_SIDE.exec(textOf(definition))?.[0] : undefined;
    return definition && head ? this.valueOf({ ...definition, start: definition.start + head.length }) : undefined;
  }

  private joined(parts: readonly Snippet[]): ScalaVersion[] | undefined {
    const values = parts.map((part) => this.valueOf(part));
    return values.every((value) => value !== undefined) ? values.flat() : undefined;
  }
}

/** Where `++`, `:+`, `+:` or `::` stands outside all brackets, or -1. */
function topLevelConcatenation(text: string): number {
  let depth = 0;
  for (const { 0: token, index } of text.matchAll(/[([{]|[)\]}]|\+\+|:\+|\+:|::/g)) {
    if (token.length === 1) depth += '([{'.includes(token) ? 1 : -1;
    else if (depth === 0) return index;
  }
  return -1;
}
