// Tells from their tokens that two methods have the same parameter types. Equal spelling is not enough: every name in
// it must be one that cannot mean two types.
import { NONE, trimmed } from '../../model/collections';
import { type Method, isAbstract } from '../../model/method';
import { type Definition, Modifier, has, isPrivate, isStandard } from '../../model/outline';
import { Token, type Tokens, isName } from '../../syntax/tokens';
import { tokenize } from '../../syntax/tokens/lexer';
import { isStatic } from '../names/referents';
import { isRenamedIn, typeParameterNamed } from '../names/simple-names';
import type { Project, View } from '../project';
import { hasLibraries, libraryTypeAt } from './library-names';
import type { Pair } from './pairs';
import { meansOneType } from './type-names';
import { viewsFor } from './versions';

/** The type parameters and parameter lists of a signature. */
export interface Spelling {
  /** Without parameter names, defaults and qualifiers. It is empty for `f` and `f()`. */
  readonly types: string;
  /** The names of the parameters. */
  readonly parameters: string;
  /** The names in `types` that are not the method's own type parameters. */
  readonly names: readonly string[];
  /** Those of `names` that are somewhere more than the class of a parameter, as a type argument is. */
  readonly innerNames: readonly string[];
  /** Each mention of `names`, in order, with its qualifier. */
  readonly paths: readonly string[];
  /** It has neither a second list nor a context bound. */
  readonly hasOneList: boolean;
  /** It has a path that ends in `.type`, a refinement or the like, whose meaning no simple name tells. */
  readonly isOpaque: boolean;
}

const NO_PARAMETERS: Spelling = {
  types: '',
  parameters: '',
  names: NONE,
  innerNames: NONE,
  paths: NONE,
  hasOneList: true,
  isOpaque: false,
};
const OPAQUE_TOKENS = new Set([Token.Type, Token.OpenBrace, Token.Hash, Token.At, Token.ForSome, Token.Match]);

function pathEndingAt(tokens: Tokens, last: number): string {
  const name = tokens.name(last);
  return tokens.kind(last - 1) === Token.Dot ? `${pathEndingAt(tokens, last - 2)}.${name}` : name;
}

class SpellingReader {
  private types = '';
  private parameters = '';
  private readonly typeParameters: string[] = [];
  private readonly names = new Set<string>();
  private readonly innerNames = new Set<string>();
  private readonly paths: string[] = [];
  private listCount = 0;
  private isOpaque = false;

  constructor(private readonly tokens: Tokens) {}

  read(): Spelling {
    const { tokens } = this;
    for (
      let at = 0;
      tokens.kind(at) === Token.OpenBracket || tokens.kind(at) === Token.OpenParen;
      at = tokens.after(at)
    ) {
      this.types += tokens.spelling(at);
      if (tokens.kind(at) === Token.OpenBracket) this.readTypeParameters(at);
      else this.readList(at);
    }
    if (this.types === '' || this.types === '(') return NO_PARAMETERS;
    const { types, parameters, isOpaque } = this;
    return {
      types,
      parameters,
      names: trimmed([...this.names]),
      innerNames: trimmed([...this.innerNames]),
      paths: trimmed(this.paths),
      hasOneList: this.listCount <= 1,
      isOpaque,
    };
  }

  private readTypeParameters(open: number): void {
    const { tokens } = this;
    const items = tokens.items(open);
    for (const [from] of items) this.typeParameters.push(tokens.name(from));
    for (const [from, to] of items) this.readType(from, to, -1);
  }

  private readList(open: number): void {
    this.listCount++;
    for (const [from, to] of this.tokens.items(open)) this.readParameter(from, to);
  }

  private readParameter(from: number, to: number): void {
    const { tokens } = this;
    const end = tokens.findKind(from, to, Token.Equals);
    const colon = tokens.findKind(from, end, Token.Colon);
    if (tokens.kind(from) === Token.Implicit || tokens.kind(from) === Token.Using) this.types += 'implicit ';
    if (colon === end) this.isOpaque = true;
    this.parameters += `${tokens.name(colon - 1)},`;
    let head = colon + 1;
    while (tokens.kind(head + 1) === Token.Dot) head += 2;
    const isApplied = tokens.kind(head + 1) === Token.OpenBracket && tokens.after(head + 1) === end;
    this.readType(colon + 1, end, head + 1 === end || isApplied ? head : -1);
  }

  /** `head` is the token that names the class of the whole type, if there is one. */
  private readType(from: number, to: number, head: number): void {
    const { tokens } = this;
    for (let at = from; at < to; at++) {
      const kind = tokens.kind(at);
      if (kind === Token.Dot || tokens.kind(at + 1) === Token.Dot) continue;
      if (OPAQUE_TOKENS.has(kind)) this.isOpaque = true;
      if (kind === Token.Colon || kind === Token.ViewBound) this.listCount++;
      const name = tokens.name(at);
      const position = tokens.kind(at - 1) === Token.Dot ? -1 : this.typeParameters.indexOf(name);
      this.types += position < 0 ? `${name} ` : `#${position} `;
      if (!isName(kind) || position >= 0) continue;
      this.names.add(name);
      this.paths.push(pathEndingAt(tokens, at));
      if (at !== head) this.innerNames.add(name);
    }
    this.types += ',';
  }
}

/** Overrides repeat their signatures, so each text is read once. */
const spellingsByText = new Map<string, Spelling>();
const MAX_REMEMBERED = 100_000;

/** For a `def` or a value of a Scala file or a stub. */
export function spellingOf({ kind, file, name, nameEnd, headerEnd }: Definition): Spelling {
  if (kind === 'val' || kind === 'var' || nameEnd === headerEnd || file.text[nameEnd] === ':') return NO_PARAMETERS;
  const written = file.text.slice(nameEnd, headerEnd);
  // The `Object` of this method of the JDK is overridden by `Any`, and `Any` declares it so.
  const text = isStandard(file) && name === 'equals' ? written.replace('java.lang.Object', 'Any') : written;
  let spelling = spellingsByText.get(text);
  if (!spelling) {
    if (spellingsByText.size >= MAX_REMEMBERED) spellingsByText.clear();
    spellingsByText.set(text, (spelling = new SpellingReader(tokenize(text)).read()));
  }
  return spelling;
}

/**
 * Whether definitions with this spelling have the same parameter types. With `orEraseApart`, it is enough that they
 * do unless some parameter is of different classes.
 */
export function meansOneSignature(
  views: readonly View[],
  { names, innerNames, isOpaque }: Spelling,
  definitions: readonly Definition[],
  orEraseApart: boolean,
): boolean {
  if (isOpaque) return false;
  const files = definitions.map(({ file }) => file);
  const isPlain = (name: string): boolean =>
    views.every((view) => meansOneType(view, name, files, orEraseApart && !innerNames.includes(name))) &&
    !definitions.some(({ file, parent }) => isRenamedIn(file, name) || typeParameterNamed(name, parent));
  return (
    names.every(isPlain) &&
    (names.length === 0 || views.every((view) => !hasLibraries(view.project) || agreeOnLibraries(view, definitions)))
  );
}

/** Whether the others name the same type wherever one of some equally spelt definitions names a library's. */
function agreeOnLibraries(view: View, definitions: readonly Definition[]): boolean {
  const [first = NONE, ...rest] = definitions.map((definition) =>
    spellingOf(definition).paths.map((path) => libraryTypeAt(view, path, definition)),
  );
  return first.every((type, index) => (!type || isStatic(type)) && rest.every((types) => types[index] === type));
}

function spellingOfMethod(method: Method): Spelling | undefined {
  if (method.extension) return undefined;
  if (method.lists.length === 0 && method.typeParameters.length === 0) return NO_PARAMETERS;
  return method.origin === 'def' && method.definition.file.language !== 'java'
    ? spellingOf(method.definition)
    : undefined;
}

/** Whether one of two methods from different classes overrides the other in `owner`. See `meansOneSignature`. */
export function isPlainOverride(project: Project, owner: Definition, pair: Pair, orEraseApart: boolean): boolean {
  const [one, other] = pair;
  const isAbove = (method: Method, below: Method): boolean =>
    isAbstract(method) || (has(below, Modifier.Override) && (below.owner === owner || has(method, Modifier.Override)));
  if (!(isAbove(one, other) || isAbove(other, one)) || isPrivate(one) || isPrivate(other)) return false;
  const spelling = spellingOfMethod(one);
  return (
    spelling !== undefined &&
    spelling.types === spellingOfMethod(other)?.types &&
    meansOneSignature(viewsFor(project, owner.file), spelling, [one.definition, other.definition], orEraseApart)
  );
}
