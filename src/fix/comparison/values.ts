// Whether a call passes, after a rewrite, the values that it passed before.
import { type Call, isOnSuper } from '../../model/call';
import { type Expression, childrenOf, textOf, unwrapped } from '../../model/expression';
import type { Edit } from '../../model/fix';
import type { Snippet } from '../../model/header';
import type { Intent } from '../../model/intent';
import type { Method } from '../../model/method';
import { definitionAt, isTemplate } from '../../model/outline';
import type { Span } from '../../model/source';
import { quoteMethod } from '../../model/wording';
import {
  type View,
  alternativeFor,
  binderAt,
  bindersAt,
  codeOf,
  defaultSources,
  familyOf,
  nameAt,
  functionParts,
  showType,
  tokensOf,
  typeOf,
  widened,
  widensTo,
} from '../../semantics';
import type { Meaning, Value } from './meaning';
import type { Rewrite } from './rewrite';

/** An expression, then what is left of it without each wrapper that only gives it a type or keeps one from it. */
function coresOf(expression: Expression): Expression[] {
  const bare = unwrapped(expression);
  const [first, last] = bare.kind === 'block' && bare.statements.length === 2 ? bare.statements : [];
  const isBinding = first?.kind === 'definition' && last?.kind === 'name' && first.definition.name === last.name;
  const inner =
    bare !== expression
      ? childrenOf(expression)[0]
      : bare.kind === 'ascription'
        ? bare.value
        : isBinding
          ? codeOf(first.definition).body
          : undefined;
  return [expression, ...(inner ? coresOf(inner) : [])];
}

export class ValueComparer {
  constructor(
    private readonly view: View,
    private readonly rewrite: Rewrite,
    private readonly intent: Intent,
    /** The calls that are compared by themselves, so that what changes in them is accounted for. */
    private readonly compared: readonly Call[],
  ) {}

  /** The part of a new expression that is the old one. */
  coreFor(old: Expression, rewritten: Expression): Expression | undefined {
    const { rewrite } = this;
    const cores = coresOf(rewritten);
    const [start, end] = [rewrite.offsetAfter(old.file, old.start), rewrite.offsetAfter(old.file, old.end, 'end')];
    const inPlace = cores.find(
      (core) =>
        core.start <= (start ?? -1) &&
        (end ?? Infinity) <= core.end &&
        this.addsOnlyWithin(old, core, start ?? 0, end ?? 0),
    );
    const changes = rewrite.editsIn(old.file).filter((edit) => old.start < edit.end && edit.start < old.end);
    const copy = cores.find((core) => textOf(core) === textOf(old));
    const isKept = inPlace && changes.every((edit) => this.isAccountedFor(edit, old));
    return copy ?? (isKept ? inPlace : cores.find((core) => this.isWidened(old, core) || this.isRetyped(old, core)));
  }

  /** Whether the widening that the compiler did is now written: `0.0` for `0`, or `n.toLong` for `n`. */
  private isWidened(old: Expression, core: Expression): boolean {
    const isSame =
      core.kind === 'select'
        ? /^to(?:Short|Int|Long|Float|Double)$/.test(core.name) && this.coreFor(old, core.target) !== undefined
        : /^-?\d[\d_]*$/.test(textOf(old)) && textOf(core).replace(/(?:L|f|\.0)$/, '') === textOf(old);
    const { view, rewrite } = this;
    return isSame && widensTo(widened(typeOf(view, old)), widened(typeOf(rewrite.after.view(view.version), core)));
  }

  /** Whether a function literal now writes the types that its parameters had, and is otherwise the same. */
  private isRetyped(written: Expression, core: Expression): boolean {
    const { rewrite, view } = this;
    const old = unwrapped(written);
    if (old.kind !== 'lambda' || core.kind !== 'lambda' || old.parameters.length !== core.parameters.length)
      return false;
    const isAtParameter = ({ start, end }: Edit): boolean =>
      start === end && old.parameters.some(({ name, type }) => !type && (name.start === start || name.end === start));
    const inputsOf = (each: View, lambda: Expression): string | undefined =>
      functionParts(widened(typeOf(each, lambda)))
        ?.parameters.map(showType)
        .join();
    return (
      old.parameters.every(
        ({ name }, index) => rewrite.offsetAfter(old.file, name.start) === core.parameters[index]?.name.start,
      ) &&
      rewrite
        .editsIn(old.file)
        .filter((edit) => old.start < edit.end && edit.start < old.end)
        .every((edit) => isAtParameter(edit) || this.isAccountedFor(edit, old)) &&
      inputsOf(view, old) === inputsOf(rewrite.after.view(view.version), core)
    );
  }

  /** Text that is added at the ends of an argument belongs to it only if a compared call ends there too. */
  private addsOnlyWithin(old: Expression, core: Expression, start: number, end: number): boolean {
    const nested = this.compared.filter(
      (call) => call.file === old.file && old.start <= call.start && call.end <= old.end,
    );
    return (
      (core.start === start || nested.some((call) => call.start === old.start)) &&
      (core.end === end || nested.some((call) => call.end === old.end))
    );
  }

  /** An edit of a nested call or definition is checked there, and a new spelling of a name where names are compared. */
  private isAccountedFor(edit: Edit, old: Expression): boolean {
    const { file, start, end } = edit;
    const isInside = (span: Span): boolean =>
      old.start <= span.start && span.start <= start && end <= span.end && span.end <= old.end;
    const definition = definitionAt(file, start);
    const isName =
      (nameAt(file, start)?.kind === 'name' && nameAt(file, start)?.end === end) ||
      bindersAt(file, start).some(({ name }) => name.start === start);
    return (
      (isName && this.writesPath(edit)) ||
      (definition.kind !== 'block' && start <= definition.headerEnd && isInside(definition)) ||
      this.compared.some((call) => call.file === file && isInside(call))
    );
  }

  /** Whether what replaces a name is a name again, perhaps with its owners or in the braces of an interpolation. */
  private writesPath({ file, start, text }: Edit): boolean {
    const fileAfter = this.rewrite.fileAfter(file);
    const from = this.rewrite.offsetAfter(file, start, 'end');
    if (!fileAfter || from === undefined) return false;
    const tokens = tokensOf(fileAfter);
    const words: string[] = [];
    for (let at = tokens.indexAt(from); at <= tokens.indexAt(from + text.length - 1); at++)
      words.push(tokens.spelling(at));
    const path = words.filter((word) => !['{', '${', '}'].includes(word));
    return path.length % 2 === 1 && path.every((word, index) => (word === '.') === (index % 2 === 1));
  }

  private isSame(old: Value, rewritten: Value | undefined, position: number): boolean {
    if (rewritten === undefined || rewritten === 'input') return old === rewritten;
    if (old !== 'input') return this.coreFor(old, rewritten) !== undefined;
    // A method that was made a function may now be called inside a lambda.
    const [name] = coresOf(rewritten).flatMap((core) =>
      core.kind === 'placeholder' ? '_' : core.kind === 'name' ? core.name : [],
    );
    const binder =
      name === undefined ? undefined : binderAt(rewritten.file, name, coresOf(rewritten).at(-1)?.start ?? 0);
    return binder?.index === position && this.rewrite.offsetBefore(rewritten.file, binder.name.start) === undefined;
  }

  /** The default that the method of a call has for its parameter at a position, its own or an inherited one. */
  private defaultAt(view: View, method: Method, position: number): Snippet | undefined {
    const alternative = (isTemplate(method.owner) && alternativeFor(view, method.owner, method)) || {
      method,
      overridden: [],
    };
    return defaultSources(alternative).flatMap(({ parameters }) => parameters[position]?.default ?? [])[0];
  }

  /** Whether an expression that the fix wrote is the default of a parameter. */
  isDefault(body: Method, position: number, rewritten: Value): boolean {
    const parameters = familyOf(this.view, body).members.flatMap((member) => member.parameters[position] ?? []);
    const texts = [
      ...parameters.flatMap((each) => each.default?.text ?? []),
      ...(this.intent.defaults ?? []).filter(({ parameter }) => parameters.includes(parameter)).map(({ text }) => text),
    ];
    const compact = (text: string): string => text.replace(/\s/g, '');
    return (
      rewritten !== 'input' &&
      coresOf(rewritten).some((core) => texts.some((text) => compact(text) === compact(textOf(core))))
    );
  }

  /** How the second meaning differs from the first, after "would"; nothing if it does not. */
  difference(call: Call, before: Meaning, after: Meaning): string | undefined {
    const { view, rewrite, intent } = this;
    const { members } = familyOf(view, before.body);
    if (!members.includes(after.body)) return `reach ${quoteMethod(after.body)} instead of ${quoteMethod(before.body)}`;
    if (isOnSuper(call) && !after.direct && members.length > 1) return 'reach the override instead of `super`';
    const own = after.byHand.filter((value) => this.isOld(call, value));
    if (
      own.length !== before.byHand.length ||
      !before.byHand.every((value, index) => this.isSame(value, own[index], -1))
    )
      return 'pass other implicit arguments';
    if (intent.reorders?.some((method) => members.includes(method))) return undefined;
    for (const [parameter, values] of before.values) {
      const position = before.body.parameters.indexOf(parameter);
      const now = after.values.get(after.body.parameters[position] ?? parameter) ?? [];
      const inList =
        before.body.lists.find((list) => list.parameters.includes(parameter))?.parameters.indexOf(parameter) ?? -1;
      const [written, second] = now;
      const keepsDefault = (): boolean =>
        !after.direct ||
        this.defaultAt(view, before.body, position)?.text ===
          this.defaultAt(rewrite.after.view(view.version), after.direct, position)?.text ||
        this.isEdited(before.body, position);
      const isKept =
        values.length > 0 || parameter.repeated
          ? values.length === now.length && values.every((value, index) => this.isSame(value, now[index], inList))
          : written
            ? !second && !this.isOld(call, written) && this.isDefault(before.body, position, written)
            : keepsDefault();
      if (!isKept) return `pass another value for \`${parameter.name}\``;
    }
    return undefined;
  }

  /** Whether all that changes inside a default is accounted for, as a call of the group in it is. */
  private isEdited(body: Method, position: number): boolean {
    return familyOf(this.view, body).members.some(({ definition, parameters }) => {
      const value = parameters[position]?.default;
      const old = value && codeOf(definition).defaults.get(value.start);
      const edits = old
        ? this.rewrite.editsIn(old.file).filter((edit) => old.start <= edit.end && edit.start <= old.end)
        : [];
      return old && edits.length > 0 && edits.every((edit) => this.isAccountedFor(edit, old));
    });
  }

  /** Whether an argument of the new call was one of the old. */
  private isOld({ lists }: Call, rewritten: Value): boolean {
    if (rewritten === 'input') return false;
    const isWritten = coresOf(rewritten).some((core) => this.rewrite.offsetBefore(core.file, core.start) !== undefined);
    return (
      isWritten ||
      lists.some(({ args }) =>
        args.some(
          ({ value }) =>
            this.rewrite.offsetAfter(value.file, value.start) === undefined && this.coreFor(value, rewritten),
        ),
      )
    );
  }
}
