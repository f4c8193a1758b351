// Rules out, by their headers, the groups in which no call can be ambiguous.
import { type Method, evidenceCount, firstArity, isVariadic } from '../../model/method';
import type { Definition, SourceFile } from '../../model/outline';
import { isRenamedIn, typeNamesOf, typeParameterNamed } from '../names/simple-names';
import type { Project } from '../project';
import { type Group, groupsThatMay } from './groups';
import { mayHavePair } from './pairs';
import { mayStartAlike } from './probable-erasure';
import { isPlainOverride } from './spelling';

const NO_FUNCTIONS = new Set(['Boolean', 'Int', 'Long', 'Double', 'Unit', 'String']);

const hasLaterLists = (method: Method): boolean =>
  method.lists.length > (firstArity(method) === undefined ? 0 : 1) || evidenceCount(method) > 0;

function mayReturnFunction(project: Project, { result, definition }: Method): boolean {
  const name = result?.text ?? '';
  if (!NO_FUNCTIONS.has(name)) return true;
  const { classes, aliases } = typeNamesOf(project);
  return (
    classes.has(name) ||
    aliases.has(name) ||
    isRenamedIn(definition.file, name) ||
    typeParameterNamed(name, definition) !== undefined
  );
}

const mayBeFunctionBeside = (project: Project, bare: Method, method: Method): boolean =>
  bare.lists.length === 0 && (firstArity(method) ?? 0) > 0 && mayReturnFunction(project, bare);

const isSingleBeside = (single: Method, method: Method): boolean =>
  isVariadic(method) && firstArity(single) === 1 && !isVariadic(single);

/** Whether it takes a function, written with an arrow, whose result is `Any` or one of its own type parameters. */
export function mayTakeOpenFunction({ lists: [first], typeParameters }: Method): boolean {
  return (first?.parameters ?? []).some(({ type: { text } }) => {
    const result = text.includes('=>') ? text.slice(text.lastIndexOf('=>') + 2).trim() : undefined;
    return result === 'Any' || typeParameters.some(({ name }) => name === result);
  });
}

const mayTakeSameLambda = (one: Method, other: Method): boolean =>
  other.typeParameters.length === 0 && mayTakeOpenFunction(one);

function mayRankAlike(project: Project, owner: Definition, one: Method, other: Method): boolean {
  const isOwn = one.owner === owner;
  // A declared method outranks an inherited one, and two of one parent are that parent's fault.
  if (isOwn !== (other.owner === owner) || (!isOwn && one.owner === other.owner)) return false;
  if (mayBeFunctionBeside(project, one, other) || mayBeFunctionBeside(project, other, one)) return true;
  if (owner.file.scala.versions.includes('2.12') && (isSingleBeside(one, other) || isSingleBeside(other, one)))
    return true;
  const arity = firstArity(one);
  if (arity !== firstArity(other)) return false;
  if (mayTakeSameLambda(one, other) || mayTakeSameLambda(other, one)) return true;
  if (!hasLaterLists(one) && !hasLaterLists(other)) return false;
  if (!isOwn) return !isPlainOverride(project, owner, [one, other], false);
  const startsExplicitly = one.lists[0]?.kind === 'explicit' && other.lists[0]?.kind === 'explicit';
  return !startsExplicitly || mayStartAlike(project, one, other, arity ?? 0);
}

export function ambiguitySuspects(project: Project, file: SourceFile): Group[] {
  return groupsThatMay(project, file, (methods, owner) =>
    mayHavePair(methods, (one, other) => mayRankAlike(project, owner, one, other)),
  );
}
