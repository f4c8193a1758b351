// Finds the alternatives whose parameters erase alike. The rules on erasure tell them apart by their results.
import { distinct, groupBy } from '../../model/collections';
import { type Method, isAbstract, isMacro } from '../../model/method';
import {
  type Definition,
  Modifier,
  type SourceFile,
  has,
  isPrivate,
  isStandard,
  qualifiedName,
} from '../../model/outline';
import { UNKNOWN } from '../../model/types';
import {
  type Alternative,
  type Erased,
  type View,
  alternativesOf,
  collisionSuspects,
  erasedParameters,
  erasedResult,
  erasureKey,
  hasVarargsForwarder,
  haveSameParameters,
  headerOf,
  isRootClass,
  perView,
  resultType,
  standardNameOf,
  targetNameOf,
  varargsForwarderOf,
} from '../../semantics';
import { meetIn } from '../support/meeting';
import { keepOneName } from './expanded-names';

/** A slot in the class file that an alternative takes: its own, or, by a bridge, that of a method that it overrides. */
export interface Occupant {
  readonly alternative: Alternative;
  /** The method whose erasure the slot has. */
  readonly signature: Method;
  /** Nothing where it is inferred, and not plain from the body. */
  readonly result: Erased | undefined;
}

/** At least two alternatives with one name in the class file and the same erased parameters. */
export interface Collision {
  readonly owner: Definition;
  readonly name: string;
  readonly occupants: readonly Occupant[];
}

export const collisionsIn = perView((view, file: SourceFile): readonly Collision[] =>
  collisionSuspects(view, file).flatMap(({ owner, name }) =>
    collisionsAmong(view, owner, name, alternativesOf(view, owner, name)),
  ),
);

/** Which of the methods that it overrides give an alternative a slot that the compiler checks. */
function bridgedBy(view: View, { method, overridden }: Alternative): Method[] {
  const certain = overridden.filter((each) => each.certain).map((each) => each.method);
  if (view.version === '3') return certain;
  const own = erasureKey(erasedParameters(view, method));
  return view.version === '2.12' || isAbstract(method)
    ? []
    : certain.filter((each) => erasureKey(erasedParameters(view, each)) !== own);
}

function forwarderIn(owner: Definition, { method }: Alternative): Method[] {
  return method.owner === owner && hasVarargsForwarder(method) ? [varargsForwarderOf(method)] : [];
}

/** The compiler turns a call of one of these into an instruction. */
function isIntrinsic(view: View, { name, owner }: Method): boolean {
  return isRootClass(owner) && (name === 'synchronized' || (view.version === '3' && name.endsWith('InstanceOf')));
}

function hasSlot(view: View, method: Method): boolean {
  return (
    !isMacro(method) &&
    !isIntrinsic(view, method) &&
    !(
      method.origin === 'getter' &&
      view.version !== '3' &&
      has(method, Modifier.Local) &&
      has(method, Modifier.Private)
    )
  );
}

export function collisionsAmong(
  view: View,
  owner: Definition,
  name: string,
  alternatives: readonly Alternative[],
): Collision[] {
  const slots = alternatives
    .filter(({ method }) => hasSlot(view, method))
    .flatMap((alternative) =>
      [alternative.method, ...bridgedBy(view, alternative), ...forwarderIn(owner, alternative)].map((signature) => ({
        alternative,
        signature,
      })),
    );
  // Where the version is open, a `@targetName` shows that it is 3.
  const hasTargetNames = view.version === '3' || !owner.file.scala.known;
  const bySlot = groupBy(
    slots,
    ({ signature }) =>
      `${(hasTargetNames && targetNameOf(signature)) || signature.name} ${erasureKey(erasedParameters(view, signature))}`,
  );
  return [...bySlot.values()].flatMap((alike) => {
    const rivals = alike.filter((slot) => alike.length > 50 || alike.some((other) => canCollide(view, slot, other)));
    if (!isOwnFault(view, owner, rivals) || rivals.some(({ signature }) => isReimplemented(view, signature))) return [];
    return { owner, name, occupants: rivals.map((slot) => ({ ...slot, result: erasedResult(view, slot.signature) })) };
  });
}

type Slot = Omit<Occupant, 'result'>;

/** Such a method is gone before erasure. Only the type checker compares it, by its name in the source and its type parameters too. */
function isOnlyInlined({ alternative: { method, overridden } }: Slot): boolean {
  return has(method, Modifier.Inline) && !has(method, Modifier.Override) && overridden.length === 0;
}

function typerKeyOf({ name, typeParameters, extension }: Method): string {
  const leading = extension ? headerOf(extension).typeParameters.length : typeParameters.length;
  return `${name} ${leading} of ${typeParameters.length}`;
}

/** A project that declares a standard class itself, as Scala.js and Scala Native do, may give it other signatures. */
function isReimplemented({ project }: View, { owner }: Method): boolean {
  if (!isStandard(owner.file)) return false;
  const path = qualifiedName(owner).split('.');
  return path.some((name, index) => {
    const packageName = path.slice(0, index).join('.');
    return project.packages.get(packageName)?.types.get(name) ?? project.java.find(packageName, name, 'types')[0];
  });
}

/** Scala 3 moves it to the companion class. */
function isStatic({ definition }: Method): boolean {
  return has(definition, Modifier.Annotated) && headerOf(definition).annotations.some(({ name }) => name === 'static');
}

function canCollide(view: View, one: Slot, other: Slot): boolean {
  const methods = [one.signature, other.signature];
  if (
    one.alternative === other.alternative ||
    methods.every(({ origin }) => origin === 'getter' || origin === 'setter')
  )
    return false;
  // The type checker rejects a repeated signature before any name is expanded.
  if (
    keepOneName(view, one.signature, other.signature) === 'no' &&
    haveSameParameters(view, one.signature.owner, one.signature, other.signature) !== 'yes'
  )
    return false;
  // Of two forwarders that clash, one `export` makes only the more specific.
  if (one.signature.exported && one.signature.exported.site === other.signature.exported?.site) return false;
  // The method for Java may well implement an inherited one.
  if (
    [one, other].some(({ signature }) => signature.origin === 'varargs') &&
    one.signature.owner !== other.signature.owner
  )
    return false;
  if (isStatic(one.signature) !== isStatic(other.signature)) return false;
  if (one.signature.owner === other.signature.owner)
    return ![one, other].some(isOnlyInlined) || typerKeyOf(one.signature) === typerKeyOf(other.signature);
  // Scala 3 compares a class with its parents after it has dropped inline methods, and leaves private ones out. By then
  // the parameters of a context function that a method returns have joined its own.
  const isLeftOut = (method: Method): boolean =>
    isPrivate(method) ||
    (has(method, Modifier.Inline) && !has(method, Modifier.Override)) ||
    standardNameOf(resultType(view, method) ?? UNKNOWN).startsWith('scala.ContextFunction');
  return view.version !== '3' || !methods.some(isLeftOut);
}

/** Whether slots of at least two alternatives first come together in this template. */
export function isOwnFault(view: View, owner: Definition, slots: readonly Slot[]): boolean {
  const methods = distinct(slots.map(({ alternative }) => alternative.method));
  if (methods.length < 2 || methods.every(({ definition }) => definition.file.language !== 'scala')) return false;
  const [own, inherited] = [
    methods.filter((method) => method.owner === owner),
    methods.filter((method) => method.owner !== owner),
  ];
  if (own.length > 1) return true;
  // One override of a pair that collides in a parent is that parent's fault.
  const rootOf = (slot: Slot): Method =>
    slot.signature === slot.alternative.method ? (sameSlotAbove(view, slot) ?? slot.signature) : slot.signature;
  const roots = distinct(slots.map(rootOf)).slice(0, 50);
  return (
    inherited.length > 0 && roots.some((one) => roots.some((other) => one !== other && meetIn(view, owner, one, other)))
  );
}

function sameSlotAbove(view: View, { alternative, signature }: Slot): Method | undefined {
  const key = erasureKey(erasedParameters(view, signature));
  return alternative.overridden.find(({ method }) => erasureKey(erasedParameters(view, method)) === key)?.method;
}
