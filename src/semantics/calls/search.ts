// Finds the calls of some methods in the whole project.
import { type Call, hasNamedArgument, nameCalled } from '../../model/call';
import { distinct, getOrCreate, memoized } from '../../model/collections';
import { type Expression, type ExpressionOf, unwrapped } from '../../model/expression';
import { CONSTRUCTOR, type Method } from '../../model/method';
import { type Definition, type SourceFile, isTemplate, outwardsFrom } from '../../model/outline';
import { UNKNOWN } from '../../model/types';
import { callNamedAt, callOf } from '../../syntax/bodies/calls';
import { expressionsIn } from '../../syntax/bodies/code';
import { tokensNamed } from '../../syntax/bodies/mentions';
import { Token, type Tokens, isOpening } from '../../syntax/tokens';
import { tokensOf } from '../../syntax/tokens/file-tokens';
import type { Binding } from '../names/binding';
import { declarationsOf } from '../names/declarations';
import { clausesOf, qualifierOf } from '../names/imports';
import { unknownWildcardAt } from '../names/scopes';
import { typeOfTerm, widened } from '../names/terms';
import { mayStandAlone } from '../prefilter/bare-mentions';
import { mayBeOwnClass } from '../prefilter/type-names';
import { type View, perView } from '../project';
import { callTaking, callsThatMayTake } from '../typer/applications';
import { referenceOf } from '../typer/references';
import { positionOf, writtenIn } from '../typer/type-of';
import { ancestorsOf, classesOf } from '../types/hierarchy';
import { aliasesMentioning } from '../types/subclasses';
import { CallIndex } from './call-index';
import { calleeOf } from './callee';
import { builtFiles, filesHolding, filesNaming, filesWith } from './files';
import { isConfined, isConversionTarget, isReachedByNameOnly } from './reach';
import { fallbacksOf, targetsOf } from './resolve';
import { fitsByShape } from './shapes';

export interface Calls {
  /** Those that have one of the methods among their candidates. `resolveCall` tells which candidate they mean. */
  readonly certain: readonly Call[];
  /** Those whose receiver is unknown, and whose arguments fit one of the methods by number and name. */
  readonly possible: readonly Call[];
}

/** Typing a receiver is costly, so the asker says which calls it cares about. */
export type CallFilter = (call: Call) => boolean;

/** False for a file in which no call passes the `CallFilter`. It spares reading that file's code. */
export type FileFilter = (file: SourceFile) => boolean;

const anyFile: FileFilter = () => true;

const FOR_METHODS = ['map', 'flatMap', 'foreach'];

/** The words by which a call of a method shows in the text. */
function spellingsOf(name: string): string[] {
  if (name.startsWith('unary_')) return [name, name.slice('unary_'.length)];
  return /^[\p{L}_$]/u.test(name) ? [name] : [name, `${name}=`];
}

function filesSpelling(view: View, name: string): SourceFile[] {
  return distinct(spellingsOf(name).flatMap((spelling) => filesWith(view, spelling)));
}

const callsSpelling = memoized((_file: SourceFile) => new Map<string, readonly Call[]>());

/** The calls of a file that spell a name, or the name that an import gives it. */
function callsNamed(file: SourceFile, name: string): readonly Call[] {
  return getOrCreate(callsSpelling(file), name, () => readCallsNamed(file, name, () => true));
}

/** Only the code around the tokens that pass the test is read. */
function readCallsNamed(file: SourceFile, name: string, test: (tokens: Tokens, at: number) => boolean): Call[] {
  const aliases = file.aliases
    .filter(({ kind }) => kind !== 'type')
    .flatMap(clausesOf)
    .flatMap(({ selectors }) =>
      selectors.filter((each) => each.name === name && each.alias !== '_').map(({ alias }) => alias),
    );
  const tokens = tokensOf(file);
  const spellings = distinct([...spellingsOf(name), ...aliases]);
  return spellings
    .flatMap((spelling) => tokensNamed(tokens, spelling))
    .flatMap((token) => (test(tokens, token) ? (callNamedAt(file, tokens.start(token)) ?? []) : []))
    .filter(
      (call) =>
        call.head.kind === 'new' ||
        nameCalled(call) === name ||
        (spellings.includes(nameCalled(call)) && !name.startsWith('unary_')),
    );
}

/** The calls that the compiler writes: those of a `for`, and `update` for `a(i) = x`. */
const impliedCallsIn = memoized((file: SourceFile): readonly Call[] =>
  expressionsIn(file.root).flatMap((each) =>
    each.kind === 'select' && each.notation === 'implied' ? callOf(each) : [],
  ),
);

/** An argument list with the calls that it may belong to. */
interface Applied {
  readonly application: ExpressionOf<'call'>;
  readonly takers: readonly Call[];
}

const applicationsAmong = (expressions: readonly Expression[]): Applied[] =>
  expressions.flatMap((each) => (each.kind === 'call' ? { application: each, takers: callsThatMayTake(each) } : []));

const applicationsIn = memoized((file: SourceFile) => applicationsAmong(expressionsIn(file.root)));

/** The calls that take some argument lists. It takes types to tell which they are, so the filter is asked first. */
function callsTaking(view: View, applications: readonly Applied[], filter: CallFilter): Call[] {
  return applications
    .filter(({ takers }) => takers.some(filter))
    .map(({ application }) => callTaking(view, application).call);
}

/** Whether an object's `apply` can be called only as `Name(x)`, `Name.apply(x)` or a bare `apply(x)`. */
function isAppliedByNameOnly(view: View, owner: Definition): boolean {
  const mayReturnItself = ({ file, start, end }: Definition): boolean =>
    file.text.slice(start, end).includes('this.type');
  return (
    owner.kind === 'object' &&
    owner.name !== 'package' &&
    !ancestorsOf(view, owner).classes.some((each) => each !== owner && mayReturnItself(each)) &&
    isReachedByNameOnly(view, owner)
  );
}

/** The calls of a file that may be of the `apply` of an object that is applied by its name only. */
function callsOnObject(view: View, file: SourceFile, owner: Definition, filter: CallFilter): Call[] {
  const isOnObject = ({ receiver }: Call): boolean => {
    const target = receiver && unwrapped(receiver);
    if (!target || target.kind === 'self') return true;
    return (target.kind === 'name' || target.kind === 'select') && [owner.name, 'this'].includes(target.name);
  };
  const tokens = tokensOf(file);
  const byName = tokensNamed(tokens, owner.name)
    .filter((token) => isOpening(tokens.kind(token + 1)))
    .flatMap((token) => callNamedAt(file, tokens.start(token))?.stages ?? []);
  // Inside the object, `this` is applied too.
  const applications = file === owner.file ? [...byName, ...expressionsIn(owner)] : byName;
  return [
    ...callsNamed(file, 'apply').filter(isOnObject),
    ...callsTaking(view, applicationsAmong(applications), filter),
  ];
}

const indexOfName = perView((view, name: string) => {
  const calls = filesSpelling(view, name).flatMap(
    (file) => view.project.guarded(file, () => callsNamed(file, name)) ?? [],
  );
  return new CallIndex(view, calls);
});

/** Whether a call on a value of another class may reach one of the methods. */
function mayBeAdded(view: View, methods: readonly Method[]): boolean {
  return methods.some((method) => method.extension ?? isConversionTarget(view, method.owner));
}

/** One call of `callsOf`. */
interface Search {
  readonly methods: readonly Method[];
  readonly filter: CallFilter;
  readonly isIn: FileFilter;
  /** The files whose unspelt calls have been taken. A family may have hundreds of owners, which the same files hold. */
  readonly combed: Set<SourceFile>;
  /** Likewise, the words whose calls have been taken. */
  readonly sought: Set<string>;
}

/** The calls that could be of one of the methods by their text alone. */
function suspectsFor(
  view: View,
  { name, owner }: Method,
  { methods, filter, isIn, combed, sought }: Search,
): readonly Call[] {
  const newHolders = (): SourceFile[] => {
    // Few files pass a filter, and any of them may get an instance in a way that no word shows.
    if (isIn !== anyFile && combed.size > 0) return [];
    const files = (isIn === anyFile ? filesHolding(view, owner) : builtFiles(view)).filter((file) => !combed.has(file));
    for (const file of files) combed.add(file);
    return files;
  };
  const inFiles = (files: readonly SourceFile[], find: (file: SourceFile) => readonly Call[]): Call[] =>
    files.flatMap((file) => view.project.guarded(file, () => (isIn(file) ? find(file) : [])) ?? []);
  const named = (word: string): readonly Call[] => {
    if (sought.has(word)) return [];
    sought.add(word);
    if (isIn !== anyFile) return inFiles(filesSpelling(view, word), (file) => callsNamed(file, word));
    return indexOfName(view, word).mayMean(methods, () => mayBeAdded(view, methods));
  };
  if (name === CONSTRUCTOR) {
    const isCreation = ({ head, lists }: Call): boolean => head.kind === 'new' || lists.length > 0;
    const own = callsNamed(owner.file, name).filter(
      ({ head }) => head.owner.name === CONSTRUCTOR && head.owner.parent === owner,
    );
    return [...[owner.name, ...aliasesMentioning(view.project, owner.name)].flatMap(named), ...own].filter(isCreation);
  }
  if (name === 'apply') {
    return isAppliedByNameOnly(view, owner)
      ? inFiles(filesNaming(view, owner), (file) => callsOnObject(view, file, owner, filter))
      : [...named(name), ...inFiles(newHolders(), (file) => callsTaking(view, applicationsIn(file), filter))];
  }
  if (name !== 'update' && !FOR_METHODS.includes(name)) return named(name);
  return [...named(name), ...inFiles(newHolders(), impliedCallsIn).filter((call) => nameCalled(call) === name)];
}

/** Whether a call that no known method takes may be of these after all. */
function mayReach(view: View, call: Call, methods: readonly Method[]): boolean {
  const { head, receiver, file } = call;
  if (methods.every((method) => isConfined(method) && method.owner.file !== file)) return false;
  const reference = call.appliesResultOf || head.kind === 'new' ? undefined : referenceOf(view, head);
  if (reference?.kind === 'package') return head.kind === 'name' && isImportedFromValue(view, call, head.name);
  if (reference?.kind === 'methods') return false;
  if (head.kind === 'new')
    return (
      classesOf(view, writtenIn(view, head, head.type)).length === 0 &&
      mayBeOwnClass(view.project, head.type.text.replace(/\[.*/s, ''))
    );
  const isApply = methods.some(({ name }) => name === 'apply') && nameCalled(call) !== 'apply';
  if (reference?.kind === 'value' && !isApply)
    return (
      reference.binding?.kind === 'tie' ||
      (!reference.binding && !reference.binder && !receiver && mayComeFromUnknown(view, call))
    );
  // Nearly all unknown values that are applied are a library's, so only a call that names its arguments counts.
  if (isApply && !(hasNamedArgument(call) && call.lists[0]?.args.some(({ name }) => name))) return false;
  const type = widened(reference?.kind === 'missing' ? reference.type : UNKNOWN);
  const isForeign =
    type.kind === 'library' ? !mayBeOwnClass(view.project, type.name) : classesOf(view, type).length > 0;
  const mayBeConverted = mayBeAdded(view, methods);
  return isForeign
    ? mayBeConverted
    : mayBeConverted || !methods.every((method) => isReachedByNameOnly(view, method.owner));
}

/** Whether an import takes a name from a value of the project whose type is out of sight. */
function isImportedFromValue(view: View, call: Call, name: string): boolean {
  const isUntyped = (qualifier: Binding | undefined): boolean =>
    (qualifier?.kind === 'definition' || qualifier?.kind === 'parameter') &&
    widened(typeOfTerm(view, qualifier) ?? UNKNOWN).kind === 'unknown';
  return [...outwardsFrom(positionOf(call).scope)]
    .flatMap((scope) => declarationsOf(scope).imports)
    .some((each) =>
      clausesOf(each).some(
        (clause) => clause.selectors.some(({ alias }) => alias === name) && isUntyped(qualifierOf(view, each, clause)),
      ),
    );
}

/** Whether a name that nothing known declares may come from an import of a value of unknown type, or from a self type. */
function mayComeFromUnknown(view: View, call: Call): boolean {
  const position = positionOf(call);
  const isOwn = (name: string): boolean => mayBeOwnClass(view.project, name);
  return (
    unknownWildcardAt(view, position) !== undefined ||
    [...outwardsFrom(position.scope)].some((scope) => isTemplate(scope) && ancestorsOf(view, scope).unknown.some(isOwn))
  );
}

/** The calls of methods of one name. Pass whole families: a call's candidates are the overrides that it sees. */
export function callsOf(
  view: View,
  methods: readonly Method[],
  filter: CallFilter = () => true,
  isIn: FileFilter = anyFile,
): Calls {
  const representatives = [
    ...new Map(
      methods.map((method) => [
        ['apply', CONSTRUCTOR, 'update', ...FOR_METHODS].includes(method.name) && method.owner,
        method,
      ]),
    ).values(),
  ];
  const search: Search = { methods, filter, isIn, combed: new Set(), sought: new Set() };
  const suspects = distinct(representatives.flatMap((method) => suspectsFor(view, method, search)));
  return callsAmong(view, methods, suspects.filter(filter));
}

/**
 * The certain calls without arguments, such as `f _`. An object's `apply` is looked for under the object's own name
 * alone, since most files have some `apply`.
 */
export function unappliedCallsOf(view: View, methods: readonly Method[], filter: CallFilter): Calls {
  const isWanted = (call: Call): boolean => call.lists.length === 0 && filter(call);
  const name = methods[0]?.name ?? CONSTRUCTOR;
  if (name === CONSTRUCTOR) return callsOf(view, methods, isWanted);
  const owners = distinct(methods.map(({ owner }) => owner));
  const isOfObjects = name === 'apply' && owners.every((owner) => owner.kind === 'object' && owner.name !== 'package');
  const receivers = isOfObjects ? ['this', ...owners.map((owner) => owner.name)] : undefined;
  const files = isOfObjects ? distinct(owners.flatMap((owner) => filesNaming(view, owner))) : filesSpelling(view, name);
  const mayLackList = (tokens: Tokens, at: number): boolean =>
    tokens.kind(at - 1) !== Token.Def && (tokens.kind(at + 1) !== Token.OpenParen || tokens.startsLine(at + 1));
  const suspects = files
    .filter(({ text }) => spellingsOf(name).length > 1 || mayStandAlone(text, name, receivers))
    .flatMap((file) => view.project.guarded(file, () => readCallsNamed(file, name, mayLackList)) ?? []);
  const isOurs = (call: Call): boolean =>
    view.project.guarded(call.file, () =>
      calleeOf(view, call).candidates.some(({ method }) => methods.includes(method)),
    ) ?? false;
  return { certain: suspects.filter(isWanted).filter(isOurs), possible: [] };
}

function callsAmong(view: View, methods: readonly Method[], suspects: readonly Call[]): Calls {
  const wanted = new Set(methods);
  const isWanted = (method: Method): boolean => wanted.has(method);
  let added: boolean | undefined;
  const isAdded = (): boolean => (added ??= mayBeAdded(view, methods));
  const certain: Call[] = [];
  const possible: Call[] = [];
  for (const call of suspects) {
    view.project.guarded(call.file, () => {
      const { candidates } = calleeOf(view, call);
      const isOurs = candidates.some(({ method }) => isWanted(method));
      const isSecondTry = (): boolean =>
        candidates.length > 0 &&
        call.receiver !== undefined &&
        isAdded() &&
        fallbacksOf(view, call).some(isWanted) &&
        targetsOf(view, call).some(isWanted);
      if (isOurs || isSecondTry()) certain.push(call);
      else if (
        candidates.length === 0 &&
        methods.some((method) => fitsByShape(view, method, call)) &&
        mayReach(view, call, methods)
      )
        possible.push(call);
    });
  }
  return { certain, possible };
}
