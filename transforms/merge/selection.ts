// Which overloads of a name become one method, and which stay beside it.
import { groupBy } from '../../src/model/collections';
import type { Finding } from '../../src/model/finding';
import { Decline } from '../../src/model/fix';
import {
  CONSTRUCTOR,
  type Method,
  arityOf,
  explicitLists,
  firstCalledList,
  receiverListCount,
  writtenType,
} from '../../src/model/method';
import { type Definition, Modifier, has, isObject, isTopLevelScope } from '../../src/model/outline';
import { placeOfMethod } from '../../src/model/wording';
import {
  type View,
  alternativeFor,
  alternativesOf,
  annotationsNamed,
  familyAcross,
  headerOf,
  isMerged,
  isRightAssociative,
  isValueClass,
  namesakesOf,
  targetNameOf,
} from '../../src/semantics';
import type { Rival } from '../support/separation';
import { accessOf } from '../support/source';

export interface Selection {
  /** Where the overloads are introduced, and so where the merged method goes. */
  readonly host: Definition;
  /** In source order. Each `method` is the one of its family that the host declares. */
  readonly rivals: readonly Rival[];
  /** The namesakes that stay, in the host and in all that inherit from it. */
  readonly neighbours: readonly Method[];
}

/** Each conversion is compared with each other, by the tool and by the compiler at every call. */
const MAX_MERGED = 64;
/** Up to so many overloads, the merge is tried without each of them. */
const MAX_LEFT_OUT = 8;

/** What these say holds for a private method too. A framework may look for any other on the public one. */
const HARMLESS_ANNOTATIONS =
  /^(?:deprecated(?:Overriding)?|inline|noinline|tailrec|throws|nowarn\w*|SuppressWarnings|targetName|unchecked|strictfp)$/;

const CALLED_BY_THE_COMPILER = /^(?:unapply|unapplySeq|main|(?:apply|select|update)Dynamic(?:Named)?)$/;

function whyNoExtension({ name, owner }: Method, clause: Definition): string | undefined {
  const { typeParameters, lists } = headerOf(clause);
  if (!isObject(owner) && !isTopLevelScope(owner)) return 'is an extension method that each instance has for itself';
  if (isRightAssociative(name)) return 'is an extension method that takes its receiver from the right';
  const hasImplicits = lists.length > 1 || typeParameters.some(({ contextBounds }) => contextBounds.length > 0);
  return hasImplicits ? 'is in an extension that takes implicit arguments' : undefined;
}

function whyNotRenamed(method: Method): string | undefined {
  const harmless = annotationsNamed(method.definition, HARMLESS_ANNOTATIONS);
  const annotation = headerOf(method.definition).annotations.find((each) => !harmless.includes(each));
  const ofExtension = method.extension && whyNoExtension(method, method.extension);
  if (ofExtension) return ofExtension;
  if (has(method, Modifier.Macro | Modifier.Inline)) return 'is expanded where it is called';
  if (has(method, Modifier.Implicit)) return 'is implicit';
  if (annotation) return `would take its \`@${annotation.name}\` with it to a private method`;
  if (method.typeParameters.some(({ viewBounds }) => viewBounds.length > 0)) return 'has a view bound';
  if (method.lists.slice(0, explicitLists(method).length).some(({ kind }) => kind !== 'explicit'))
    return 'has a `using` clause before its other parameters';
  const called = method.lists.slice(receiverListCount(method));
  return !firstCalledList(method) || called.every(({ parameters }) => parameters.length === 0)
    ? 'takes no argument'
    : undefined;
}

function rivalFor(views: readonly View[], view: View, method: Method): Rival {
  const family = familyAcross(views, method);
  if (family.frozen) return { method, family };
  const roots = family.members.filter((each) => !alternativeFor(view, each.owner, each)?.overridden.length);
  const reasons = family.members.map((each) => {
    // Scala 3.3 crashes if the target name of a value class's method is its name.
    const mayCrash = targetNameOf(each) !== undefined && isValueClass(view, each.owner);
    const reason = whyNotRenamed(each) ?? (mayCrash ? 'has a `@targetName` in a value class; remove that' : undefined);
    return reason && `${placeOfMethod(each)} ${reason}`;
  });
  const [root = method, other] = roots;
  const frozen = other
    ? `${placeOfMethod(root)} is also declared in \`${other.owner.name}\`, which would need a merged method of its own`
    : (reasons.find((reason) => reason !== undefined) ??
      (family.mayImplement &&
        `${placeOfMethod(root)} may implement a method of \`${family.mayImplement.name}\`, which is out of sight`));
  return { method: root, family: { ...family, frozen } };
}

function shareArity(one: Method, other: Method): boolean {
  const [[least, most], [otherLeast, otherMost]] = [arityOf(one), arityOf(other)];
  return least <= otherMost && otherLeast <= most;
}

/** What a conversion must take. Overloads that no argument tells apart, or that are not the owner's to change, may stay. */
function requiredOf({ rule, owner }: Finding, rivals: readonly Rival[]): readonly Rival[] {
  if (rule !== 'conversion') return rivals;
  const free = rivals.filter(({ family }) => !family.frozen);
  const own = free.filter(({ method }) => method.owner === owner);
  const some = [own, free].find(({ length }) => length > 1) ?? rivals;
  return largest(some, ({ method }) => receiverOf(method)) ?? some;
}

/** Extension methods are merged only with those of the same receiver. */
const receiverOf = ({ extension, parameters: [first] }: Method): string =>
  extension && first ? `${extension.file.text.slice(extension.start, first.start)}${writtenType(first)}` : '';

/** The most that have one key, if that is two or more. */
function largest(rivals: readonly Rival[], keyOf: (rival: Rival) => unknown): Rival[] | undefined {
  return [...groupBy(rivals, keyOf).values()]
    .sort((one, other) => other.length - one.length)
    .find(({ length }) => length > 1);
}

/** Beside a namesake, calls have to put several arguments into a tuple themselves. */
function needsTuples(rivals: readonly Rival[]): boolean {
  const lists = rivals.map(({ method }) => firstCalledList(method)?.parameters.map(writtenType) ?? []);
  const differs = (index: number): boolean => lists.some((types) => types[index] !== lists[0]?.[index]);
  return lists.some(
    (types) => types.length !== lists[0]?.length || types.filter((_, index) => differs(index)).length > 1,
  );
}

/** Where not all can be merged, these parts of the group may be: first those whose calls can stay, and the larger ones. */
function partsOf(rivals: readonly Rival[]): Rival[][] {
  const valued = rivals.filter(({ method }) => takesValues(method));
  const lengthsOf = (method: Method): number[] => explicitLists(method).map(({ parameters }) => parameters.length);
  const alike = [
    largest(valued, ({ method }) => accessOf(method)),
    largest(valued, ({ method }) => lengthsOf(method).length),
    largest(valued, ({ method }) => firstCalledList(method)?.parameters.length),
    largest(valued, ({ method }) => lengthsOf(method).join()),
  ];
  const allButOne =
    valued.length > MAX_LEFT_OUT ? [] : valued.map((left) => valued.filter((each) => each !== left)).reverse();
  return [valued, ...alike.map((part) => part ?? []), ...allButOne].sort(
    (one, other) => Number(needsTuples(one)) - Number(needsTuples(other)) || other.length - one.length,
  );
}

/** Whether every call gives its first list something that one value, or a tuple, can stand for. */
function takesValues(method: Method): boolean {
  const parameters = firstCalledList(method)?.parameters ?? [];
  return parameters.some((each) => !each.default) && !parameters.some(({ byName, repeated }) => byName || repeated);
}

function hostOf(required: readonly Rival[]): Definition {
  const fixed = required.find(({ family }) => family.frozen)?.family;
  if (fixed?.frozen) throw new Decline(fixed.frozen, fixed.needsLibraries);
  const [first, ...rest] = required.map(({ method }) => method);
  const apart = rest.find(({ owner }) => owner !== first?.owner);
  if (!first || rest.length === 0) throw new Decline('there are no two overloads to merge');
  if (apart) throw new Decline(`${placeOfMethod(first)} and ${placeOfMethod(apart)} belong to different classes`);
  if (rest.some((method) => receiverOf(method) !== receiverOf(first)))
    throw new Decline('the overloads extend different types');
  return first.owner;
}

/** The ways to choose, best first. A namesake that a call could confuse with the merged method is merged too, if it can be. */
export function selectionsFor(finding: Finding, views: readonly View[], view: View): Selection[] {
  const { name, methods } = finding;
  if (name === CONSTRUCTOR) throw new Decline('a constructor cannot be renamed');
  if (CALLED_BY_THE_COMPILER.test(name)) throw new Decline(`\`${name}\` is found by its name and signature`);
  if (methods.length > MAX_MERGED) throw new Decline(`${methods.length} overloads are too many for one method`);
  const required = requiredOf(
    finding,
    methods.map((method) => rivalFor(views, view, method)),
  );
  const host = hostOf(required);
  const declared = alternativesOf(view, host, name).map(({ method }) => method);
  const others = (declared.length > MAX_MERGED ? [] : declared)
    .filter((method) => method.owner === host && !isMerged(method) && required.every((each) => each.method !== method))
    .map((method) => rivalFor(views, view, method))
    .filter(({ method, family }) => !family.frozen && method.owner === host)
    .filter(({ method }) => required.every((each) => receiverOf(each.method) === receiverOf(method)));
  const close = others.filter((other) => required.some(({ method }) => shareArity(method, other.method)));
  const namesakes = namesakesOf(view, [required[0]?.method ?? []].flat(), name);
  const parts = finding.rule === 'conversion' ? partsOf(required) : [];
  // A private overload is no part of what callers see, so it is merged only where it would be in the way.
  const open = parts.length > 0 ? required.filter(({ method }) => !has(method, Modifier.Private)) : [];
  const ways = [
    ...(open.length < required.length && !needsTuples(open) ? [open] : []),
    ...[close, [], others].map((more) => [...required, ...more]),
    ...parts,
  ].filter(({ length }) => length > 1);
  const choices = new Map(ways.map((rivals) => [rivals.map(({ method }) => method.span.start).join(), rivals]));
  return [...choices.values()].map((rivals) => {
    const members = new Set(rivals.flatMap(({ family }) => family.members));
    return {
      host,
      rivals: rivals.toSorted((one, other) => one.method.span.start - other.method.span.start),
      neighbours: namesakes.filter((method) => !members.has(method)),
    };
  });
}
