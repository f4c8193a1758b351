// Finds the calls of some methods in the whole project.
import { type Call, hasNamedArgument, nameCalled } from '../../model/call';
import { distinct, getOrCreate, memoized } from '../../model/collections';
import { CONSTRUCTOR, type Method } from '../../model/method';
import {
  type Definition,
  Modifier,
  type SourceFile,
  enclosingTemplate,
  has,
  isTemplate,
  outwardsFrom,
} from '../../model/outline';
import { UNKNOWN } from '../../model/types';
import { callNamedAt, callOf } from '../../syntax/bodies/calls';
import { expressionsIn } from '../../syntax/bodies/code';
import { tokensNamed } from '../../syntax/bodies/mentions';
import { tokensOf } from '../../syntax/tokens/file-tokens';
import { descendantsOf } from '../methods/families';
import { clausesOf } from '../names/imports';
import { unknownWildcardAt } from '../names/scopes';
import { widened } from '../names/terms';
import { mayBeOwnClass } from '../prefilter/type-names';
import { type View, perView } from '../project';
import { callTaking } from '../typer/applications';
import { referenceOf } from '../typer/references';
import { positionOf, writtenIn } from '../typer/type-of';
import { ancestorsOf, classesOf } from '../types/hierarchy';
import { aliasesMentioning } from '../types/subclasses';
import { calleeOf } from './callee';
import { isConfined, isConversionTarget, isReachedByNameOnly } from './reach';
import { targetsOf } from './resolve';
import { fitsByShape } from './shapes';

export interface Calls {
  /** Those that have one of the methods among their candidates. `resolveCall` tells which candidate they mean. */
  readonly certain: readonly Call[];
  /** Those whose receiver is unknown, and whose arguments fit one of the methods by number and name. */
  readonly possible: readonly Call[];
}

/** Typing a receiver is costly, so the asker says which calls it cares about. */
export type CallFilter = (call: Call) => boolean;

export function filesWith(view: View, name: string): SourceFile[] {
  return view.project.names
    .filesWith(name)
    .filter(({ scala }) => !scala.known || scala.versions.includes(view.version));
}

const FOR_METHODS = ['map', 'flatMap', 'foreach'];

/** The words by which a call of a method shows in the text. */
function spellingsOf(name: string): string[] {
  if (name.startsWith('unary_')) return [name, name.slice('unary_'.length)];
  return /^[\p{L}_$]/u.test(name) ? [name] : [name, `${name}=`];
}

const callsSpelling = memoized((_file: SourceFile) => new Map<string, readonly Call[]>());

/** The calls of a file that spell a name, or the name that an import gives it. */
function callsNamed(file: SourceFile, name: string): readonly Call[] {
  return getOrCreate(callsSpelling(file), name, () => {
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
      .flatMap((token) => callNamedAt(file, tokens.start(token)) ?? [])
      .filter(
        (call) =>
          call.head.kind === 'new' ||
          nameCalled(call) === name ||
          (spellings.includes(nameCalled(call)) && !name.startsWith('unary_')),
      );
  });
}

/** The calls that the compiler writes: those of a `for`, and `update` for `a(i) = x`. */
const impliedCallsIn = memoized((file: SourceFile): readonly Call[] =>
  expressionsIn(file.root).flatMap((each) =>
    each.kind === 'select' && each.notation === 'implied' ? callOf(each) : [],
  ),
);

/** Every value of a file that is applied to arguments, and every method of which that is not ruled out. */
const applicationsIn = perView((view, file: SourceFile): readonly Call[] =>
  distinct(expressionsIn(file.root).flatMap((each) => (each.kind === 'call' ? callTaking(view, each).call : []))),
);

/** The files that may hold an instance of a template, since they name it, a subclass, or the object around an implicit class. */
function filesUsing(view: View, owner: Definition): SourceFile[] {
  const holders = [owner, ...descendantsOf(view, owner)].map((holder) =>
    has(holder, Modifier.Implicit) && holder.kind === 'class' ? (enclosingTemplate(holder.parent) ?? holder) : holder,
  );
  return distinct(holders.flatMap(({ name, file }) => (name === '' ? file : filesWith(view, name))));
}

/** The calls that could be of a method by their text alone. */
function suspectsFor(view: View, { name, owner }: Method): Call[] {
  const inFiles = (files: readonly SourceFile[], find: (file: SourceFile) => readonly Call[]): Call[] =>
    files.flatMap((file) => view.project.guarded(file, () => find(file)) ?? []);
  const named = (word: string): Call[] =>
    inFiles(distinct(spellingsOf(word).flatMap((spelling) => filesWith(view, spelling))), (file) =>
      callsNamed(file, word),
    );
  if (name === CONSTRUCTOR) {
    const isCreation = ({ head, lists }: Call): boolean => head.kind === 'new' || lists.length > 0;
    const own = callsNamed(owner.file, name).filter(
      ({ head }) => head.owner.name === CONSTRUCTOR && head.owner.parent === owner,
    );
    return [...[owner.name, ...aliasesMentioning(view.project, owner.name)].flatMap(named), ...own].filter(isCreation);
  }
  if (name === 'apply')
    return [...named(name), ...inFiles(filesUsing(view, owner), (file) => applicationsIn(view, file))];
  if (name !== 'update' && !FOR_METHODS.includes(name)) return named(name);
  return [
    ...named(name),
    ...inFiles(filesUsing(view, owner), impliedCallsIn).filter((call) => nameCalled(call) === name),
  ];
}

/** Whether a call that no known method takes may be of these after all. */
function mayReach(view: View, call: Call, methods: readonly Method[]): boolean {
  const { head, receiver, file } = call;
  if (methods.every((method) => isConfined(method) && method.owner.file !== file)) return false;
  const reference = call.appliesResultOf || head.kind === 'new' ? undefined : referenceOf(view, head);
  if (reference?.kind === 'package' || reference?.kind === 'methods') return false;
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
  const mayBeConverted = methods.some((method) => method.extension ?? isConversionTarget(view, method.owner));
  return isForeign
    ? mayBeConverted
    : mayBeConverted || !methods.every((method) => isReachedByNameOnly(view, method.owner));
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
export function callsOf(view: View, methods: readonly Method[], filter: CallFilter = () => true): Calls {
  const wanted = new Set(methods);
  const representatives = [
    ...new Map(
      methods.map((method) => [
        ['apply', CONSTRUCTOR, 'update', ...FOR_METHODS].includes(method.name) && method.owner,
        method,
      ]),
    ).values(),
  ];
  const certain: Call[] = [];
  const possible: Call[] = [];
  for (const call of distinct(representatives.flatMap((method) => suspectsFor(view, method))).filter(filter)) {
    view.project.guarded(call.file, () => {
      const { candidates } = calleeOf(view, call);
      const isOurs = candidates.some(({ method }) => wanted.has(method));
      const mayBeSecondTry =
        !isOurs &&
        candidates.length > 0 &&
        call.receiver &&
        methods.some((method) => method.extension ?? isConversionTarget(view, method.owner));
      if (isOurs || (mayBeSecondTry && targetsOf(view, call).some((method) => wanted.has(method)))) certain.push(call);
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
