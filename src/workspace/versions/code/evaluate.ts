// Works out the strings, lists and paths of a build. Whatever is not listed here is not understood, and may be anything.
import { hasParameter, parameterListsOf, PATH, resultOf, type BuildCode, type Definition } from './definitions';
import {
  argumentFor,
  argumentListsAt,
  codeOf,
  inside,
  lastStatementOf,
  outlineOf,
  part,
  split,
  textOf,
  type Snippet,
} from './snippets';
import { either, NOT_UNDERSTOOD, onlyText, unsure, type Value } from './values';

/** An expression, with the calls that led to it. */
export interface Expression {
  readonly snippet: Snippet;
  readonly call?: Call;
}

export interface Call {
  readonly method: Definition;
  readonly args: ReadonlyMap<string, Expression>;
  readonly outer: Call | undefined;
}

/** Answers for what only the build tool defines, such as `scalaVersion.value`. */
export type ToolValues = (snippet: Snippet) => readonly Value[] | undefined;

/** The definitions that stand for a member of a trait in the module that is asked about. Nothing if it has no such trait. */
export type Overrides = (member: Definition) => readonly Definition[] | undefined;

/** Bounds the work on definitions that refer to each other. */
const MAX_STEPS = 500;
const MAX_COMBINATIONS = 64;
const NAME_OR_CALL = new RegExp(`^(${PATH})(?:\\s*(?:\\( *\\)|\\[ *\\]))*$`);
const STRING = /^(s?)" *"$/;
const SPLICE = /\$(?:\{([\w.]+)\}|(\w+)|\{[^}]*\}?)/g;
const BLOCK = /^(?:T|Task|Def\.setting|file|new File)?\s*(?:\( *\)|\{ *\})$/;
const EMPTY = /^(?:Nil|None|(?:Seq|List|Vector)\.empty(?:\[ *\])?)$/;
const LIST = /^(?:Seq|List|Vector|Set|Some)(?:\[ *\])?\s*\( *\)$/;
const ASCRIPTION = /\s*(?:(?<![:+]):\s*(?:_\s*\*|String|Seq\[ *\])|\*)$/;
const CONDITION = /^if\s*(?:[^]*?\bthen\b|\( *\))/;
const SELECTION = /\s*\.(\w+)\s*(\( *\)|\{ *\})?$/;
const PREDICATE = /^(?:(\w+)\s*=>\s*)?(!?)(?:_|\1)\s*(\.startsWith|==|!=)/;

/** Binds the parameters of a method to the arguments that follow its name, which ends where `name` does. */
export function callOf(method: Definition, name: Expression): Call {
  const lists = argumentListsAt(name.snippet.file, name.snippet.end);
  const args = new Map<string, Expression>();
  parameterListsOf(method).forEach((parameters, index) =>
    parameters.forEach((parameter, position) => {
      const list = lists[index];
      const snippet = list && (argumentFor(list, parameter.name, position) ?? parameter.fallback);
      if (snippet && !parameter.isRepeated) args.set(parameter.name, { snippet, call: name.call });
    }),
  );
  return { method, args, outer: name.call };
}

/** What a name stands for, if that is plain: the argument of a parameter, or the result of one definition. */
export function follow(code: BuildCode, name: Expression, path: string = codeOf(name.snippet)): Expression | undefined {
  const [found, other] = code.resolve(path, name.snippet);
  if (found) {
    const definition = found.keyword === 'object' ? code.membersOf(found).find((it) => it.name === 'apply') : found;
    const snippet = definition && !other ? resultOf(definition) : undefined;
    return definition && snippet && { snippet, call: callOf(definition, name) };
  }
  let method = code.around(name.snippet);
  while (method && !hasParameter(method, path)) method = method.parent;
  let { call } = name;
  while (call && call.method !== method) call = call.outer;
  return call?.args.get(path);
}

export function evaluate(
  code: BuildCode,
  expression: Expression,
  toolValues?: ToolValues,
  overrides?: Overrides,
): readonly Value[] {
  return new Evaluation(code, toolValues, overrides).valuesOf(expression);
}

/** The values of expressions that depend on no argument and no setting. Every module asks for the same few. */
const constants = new WeakMap<Snippet, readonly Value[]>();

class Evaluation {
  private steps = 0;
  private answersOfTool = 0;

  constructor(
    private readonly code: BuildCode,
    private readonly toolValues: ToolValues | undefined,
    private readonly overrides: Overrides | undefined,
  ) {}

  valuesOf(expression: Expression | undefined): readonly Value[] {
    if (!expression || this.steps++ > MAX_STEPS) return NOT_UNDERSTOOD;
    const { answersOfTool } = this;
    const values = constants.get(expression.snippet) ?? this.workOut(expression);
    let scope = this.code.around(expression.snippet);
    while (scope && parameterListsOf(scope).length === 0) scope = scope.parent;
    if (!scope && answersOfTool === this.answersOfTool && this.steps <= MAX_STEPS)
      constants.set(expression.snippet, values);
    return values;
  }

  private workOut(expression: Expression): readonly Value[] {
    const { call } = expression;
    const snippet = part(expression.snippet);
    const outline = outlineOf(snippet);
    const of = (inner: Snippet): readonly Value[] => this.valuesOf({ snippet: inner, call });
    const bracket = (): Snippet => inside(snippet.file, snippet.start + outline.search(/[({] *[)}]$/));

    if (STRING.test(outline)) return this.stringOf({ snippet, call }, outline.startsWith('s'));
    if (outline === 'true' || outline === 'false') return [{ text: outline, isSure: true }];
    if (EMPTY.test(outline)) return [];
    if (LIST.test(outline)) return split(bracket(), /,/g).flatMap(of);
    if (BLOCK.test(outline)) return of(lastStatementOf(bracket()));
    if (ASCRIPTION.test(outline)) return of(part(snippet, 0, outline.search(ASCRIPTION)));
    const branches = branchesOf(snippet, outline, bracket);
    const test = branches?.length === 2 ? /^if\s*\(/.exec(outline)?.[0] : undefined;
    const outcome = test && onlyText(of(inside(snippet.file, snippet.start + test.length - 1)));
    const taken = outcome ? branches?.[['true', 'false'].indexOf(outcome)] : undefined;
    if (taken) return of(lastStatementOf(taken));
    if (branches) return branches.length > 1 ? either(...branches.map(lastStatementOf).map(of)) : NOT_UNDERSTOOD;
    const lists = split(snippet, /\+\+|:\+|\+:|:::?/g);
    if (lists.length > 1) return lists.flatMap(of);
    const strings = split(snippet, /\+/g);
    if (strings.length > 1) return joined(strings.map(of), '');
    const ofTool = this.toolValues?.(snippet);
    if (ofTool) {
      this.answersOfTool++;
      return ofTool;
    }
    const segments = split(snippet, /\//g);
    if (segments.length > 1) return joined(segments.map(of), '/');
    const path = NAME_OR_CALL.exec(outline)?.[1];
    const meaning = path && this.meaningOf({ snippet: part(snippet, 0, path.length), call });
    if (meaning) return this.valuesOf(meaning);
    const selection = SELECTION.exec(outline);
    if (!selection) return NOT_UNDERSTOOD;
    const receiver = of(part(snippet, 0, selection.index));
    return this.select(receiver, selection[1] ?? '', selection[2] ? { snippet: part(bracket()), call } : undefined);
  }

  private meaningOf(name: Expression, path: string = codeOf(name.snippet)): Expression | undefined {
    const member = this.code
      .resolve(path, name.snippet)
      .find(({ parent }) => parent?.keyword === 'trait' || parent?.keyword === 'class');
    if (!member) return follow(this.code, name, path);
    // The answer is this module's own, and so no constant.
    this.answersOfTool++;
    const [own, other] = this.overrides?.(member) ?? [];
    if (!own) return this.code.mayBeOverridden(member) ? undefined : follow(this.code, name, path);
    const isGiven = own.parent !== undefined && hasParameter(own.parent, own.name);
    const snippet = other || isGiven ? undefined : resultOf(own);
    return snippet && { snippet, call: callOf(own, name) };
  }

  private stringOf(literal: Expression, isInterpolated: boolean): readonly Value[] {
    const text = textOf(literal.snippet).replace(/^s?"+|"+$/g, '');
    if (!isInterpolated) return [{ text, isSure: true }];
    const pieces: (readonly Value[])[] = [];
    let from = 0;
    for (const { 0: splice, 1: braced, 2: bare, index } of text.matchAll(SPLICE)) {
      const path = braced ?? bare;
      pieces.push([{ text: text.slice(from, index), isSure: true }]);
      pieces.push(this.valuesOf(path === undefined ? undefined : this.meaningOf(literal, path)));
      from = index + splice.length;
    }
    return joined([...pieces, [{ text: text.slice(from), isSure: true }]], '');
  }

  private select(list: readonly Value[], method: string, argument: Expression | undefined): readonly Value[] {
    const slice = (from: number, to?: number): readonly Value[] =>
      list.every(({ isSure }) => isSure) ? list.slice(from, to) : unsure(list);
    switch (method) {
      case 'value':
      case 'distinct':
      case 'toSeq':
      case 'toList':
        return list;
      case 'reverse':
        return list.toReversed();
      case 'head':
        return slice(0, 1);
      case 'last':
        return slice(-1);
      case 'tail':
        return slice(1);
      case 'init':
        return slice(0, -1);
      case 'filter':
      case 'filterNot':
        return this.filtered(list, argument, method === 'filter');
      case 'take':
      case 'takeRight':
      case 'drop':
      case 'dropRight':
      case 'diff':
        return unsure(list);
      default:
        return NOT_UNDERSTOOD;
    }
  }

  private filtered(list: readonly Value[], predicate: Expression | undefined, keeps: boolean): readonly Value[] {
    const [head, , negation, test] = (predicate && PREDICATE.exec(codeOf(predicate.snippet))) ?? [];
    const operand =
      predicate && head && onlyText(this.valuesOf({ ...predicate, snippet: part(predicate.snippet, head.length) }));
    if (!operand) return unsure(list);
    const passes = (text: string): boolean =>
      (test === '.startsWith' ? text.startsWith(operand) : (text === operand) === (test === '==')) === !negation;
    return list.flatMap((value) => {
      if (value.text.includes('?')) return unsure([value]);
      return passes(value.text) === keeps ? value : [];
    });
  }
}

/** The results of an `if` or a `match`. */
function branchesOf(snippet: Snippet, outline: string, bracket: () => Snippet): Snippet[] | undefined {
  const afterHead = (pattern: RegExp) => (branch: Snippet) => part(branch, pattern.exec(outlineOf(branch))?.[0].length);
  if (CONDITION.test(outline)) return split(snippet, /\belse\b/g).map(afterHead(CONDITION));
  if (/\bmatch\s*\{ *\}$/.test(outline)) return split(bracket(), /\bcase\b/g).map(afterHead(/^[^]*?=>/));
  return undefined;
}

function joined([first = [], ...pieces]: readonly (readonly Value[])[], separator: string): readonly Value[] {
  return pieces.reduce((heads, piece) => {
    if (heads.length * piece.length > MAX_COMBINATIONS) return NOT_UNDERSTOOD;
    return heads.flatMap((head) =>
      piece.map((tail) => ({ text: head.text + separator + tail.text, isSure: head.isSure && tail.isSure })),
    );
  }, first);
}
