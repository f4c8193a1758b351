// Checks that each name in the old code is bound to the same thing after a rewrite.
import type { Call } from '../../model/call';
import { distinct, groupBy } from '../../model/collections';
import { type Expression, textOf } from '../../model/expression';
import type { Edit } from '../../model/fix';
import type { Snippet } from '../../model/header';
import type { Intent } from '../../model/intent';
import { type Definition, type SourceFile, nameSpan, qualifiedName } from '../../model/outline';
import { showPlace } from '../../model/wording';
import {
  Token,
  type View,
  meaningOfName,
  memberSelectedBy,
  methodOf,
  nameAt,
  nameOf,
  tokensNamed,
  tokensOf,
} from '../../semantics';
import { IntentReader } from './meaning';
import type { Rewrite } from './rewrite';

/** The words that an edit may declare, or take away. Its text need not be whole Scala, so they are found by their looks. */
function namesTouchedBy({ file, start, end, text }: Edit): string[] {
  const declared =
    /(?<=\b(?:def|val|var|object|class|given) +`?)[\p{L}_$][\p{L}\p{N}_$]*|[\p{L}_$][\p{L}\p{N}_$]*(?=`? *(?::|=>|$))/gu;
  return [text, file.text.slice(start, end)].flatMap((piece) => piece.match(declared) ?? []);
}

/** The `a` of `a.type`, `a.Inner` or `import a._`, which is no expression. */
function startsPath(file: SourceFile, token: number): boolean {
  const tokens = tokensOf(file);
  return (
    tokens.kind(token + 1) === Token.Dot &&
    ![Token.Dot, Token.Package].includes(tokens.kind(token - 1)) &&
    !nameAt(file, tokens.start(token))
  );
}

/** What declares a name, as it was before the rewrite. */
type Identity = string | undefined;

const placeKey = (file: SourceFile, offset: number | undefined): Identity =>
  offset === undefined ? undefined : `${file.source.path}:${offset}`;

export class NameComparer {
  private readonly reader: IntentReader;

  constructor(
    private readonly view: View,
    private readonly rewrite: Rewrite,
    private readonly intent: Intent,
  ) {
    this.reader = new IntentReader(rewrite, intent);
  }

  /** Why some name would mean something else, if one would. The names of the `compared` calls are checked with them. */
  firstCapture(edits: readonly Edit[], compared: readonly Call[]): string | undefined {
    const heads = new Set(compared.map(({ head }) => head));
    for (const [file, inFile] of groupBy(edits, (edit) => edit.file)) {
      const tokens = tokensOf(file);
      const named = distinct(inFile.flatMap(namesTouchedBy)).flatMap((name) => tokensNamed(tokens, name));
      const uses = named.flatMap((token) => nameAt(file, tokens.start(token)) ?? []);
      const captured = uses.find((use) => use.kind === 'name' && !heads.has(use) && !this.keepsMeaning(use));
      if (captured) return `\`${textOf(captured)}\` at ${showPlace(captured)} would mean something else`;
      const head = named.find((token) => startsPath(file, token) && !this.keepsPath(file, token));
      if (head !== undefined)
        return `\`${tokens.name(head)}\` at ${showPlace({ file, ...tokens.span(head) })} would mean something else`;
    }
    return undefined;
  }

  private keepsPath(file: SourceFile, token: number): boolean {
    const { view, rewrite } = this;
    const { start, end } = tokensOf(file).span(token);
    const [fileAfter, endAfter] = [rewrite.fileAfter(file), rewrite.offsetAfter(file, end, 'end')];
    if (!fileAfter || endAfter === undefined || rewrite.offsetAfter(file, start) === undefined) return true;
    const tokens = tokensOf(fileAfter);
    const now = tokens.indexAt(endAfter - 1);
    // A form that puts an owner in front has looked the path up.
    if (!startsPath(fileAfter, now)) return true;
    const before = meaningOfName(view, file, tokensOf(file).name(token), start);
    const after = meaningOfName(rewrite.after.view(view.version), fileAfter, tokens.name(now), tokens.start(now));
    return this.identityBefore(declarationIn(before)) === this.identityAfter(declarationIn(after));
  }

  private keepsMeaning(use: Expression): boolean {
    const { view, rewrite } = this;
    const file = rewrite.fileAfter(use.file);
    const end = rewrite.offsetAfter(use.file, use.end, 'end');
    // Text that an edit moves or deletes as a whole is the form's to answer for.
    if (!file || end === undefined || rewrite.offsetAfter(use.file, use.start) === undefined) return true;
    const tokens = tokensOf(file);
    const last = tokens.indexAt(end - 1);
    const now = nameAt(file, tokens.start(tokens.kind(last) === Token.CloseBrace ? last - 1 : last));
    if (!now)
      return rewrite
        .editsIn(use.file)
        .some(({ start, end: to }) => start <= use.start && use.end <= to && to - start > use.end - use.start);
    const before = declarationOf(view, use);
    const after = declarationOf(rewrite.after.view(view.version), now);
    return this.identityBefore(before) === this.identityAfter(after);
  }

  private identityBefore(declared: Declared): Identity {
    if (!declared) return 'unknown';
    if (typeof declared === 'string') return declared;
    const { owner, name } = declared;
    const isReordered =
      owner && this.intent.reorders?.some(({ definition, extension }) => owner === definition || owner === extension);
    return isReordered
      ? `${placeKey(owner.file, owner.keywordStart)} ${name.text}`
      : placeKey(declared.file, name.start);
  }

  private identityAfter(declared: Declared): Identity {
    if (!declared || typeof declared === 'string') return this.identityBefore(declared);
    const { rewrite } = this;
    const { file, name, owner } = declared;
    const method = owner?.kind === 'def' ? methodOf(owner) : undefined;
    // A body that moves to a new method takes the names of its parameters along.
    const [standIn] = method ? this.reader.standInsFor(method) : [];
    const twin = standIn?.original.parameters.find((each) => each.name === name.text);
    if (standIn && twin) return placeKey(standIn.original.definition.file, twin.nameSpan.start);
    const start = rewrite.offsetBefore(file, name.start);
    const ownerBefore = owner && rewrite.definitionBefore(owner);
    return this.identityBefore({
      file: rewrite.fileBefore(file),
      owner: ownerBefore,
      name: { ...name, start: start ?? -1 },
    });
  }
}

/** Where a name is declared, with the definition that it is a parameter of; or the full name of what is out of sight. */
type Declared =
  { readonly file: SourceFile; readonly name: Snippet; readonly owner: Definition | undefined } | string | undefined;

function declarationOf(view: View, use: Expression): Declared {
  if (use.kind !== 'name' && use.kind !== 'select') return undefined;
  return declarationIn(
    use.kind === 'name' ? meaningOfName(view, use.file, use.name, use.start) : memberSelectedBy(view, use),
  );
}

function declarationIn(meaning: ReturnType<typeof meaningOfName>): Declared {
  if (!meaning) return undefined;
  if ('holder' in meaning) return { file: meaning.holder.file, name: meaning.name, owner: undefined };
  if (meaning.kind === 'parameter')
    return {
      file: meaning.owner.file,
      name: { ...meaning.parameter.nameSpan, text: meaning.parameter.name },
      owner: meaning.owner,
    };
  if (meaning.kind !== 'definition') return nameOf(meaning);
  const { definition } = meaning;
  // Overloads have one name, and a case class and its companion have one too.
  const isLocal = definition.parent?.kind === 'block';
  return isLocal
    ? { file: definition.file, name: { ...nameSpan(definition), text: definition.name }, owner: undefined }
    : qualifiedName(definition);
}
