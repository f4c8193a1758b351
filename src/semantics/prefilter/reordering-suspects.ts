// Rules out, by the names of their parameters, the groups in which no override can have moved a name.
import { type Method, jvmArity } from '../../model/method';
import { type SourceFile, isStandard } from '../../model/outline';
import { conflict, namesOf } from '../methods/parameter-order';
import type { Project } from '../project';
import { type Group, groupsThatMay } from './groups';
import { mayHavePair } from './pairs';

/** Whether one of them may override the other, and has a name of the other's at another position. */
function mayHaveMovedName(one: Method, other: Method): boolean {
  const arity = jvmArity(one);
  if (one.owner === other.owner || arity < 2 || arity !== jvmArity(other)) return false;
  if (isStandard(one.definition.file) || isStandard(other.definition.file)) return false;
  return one.typeParameters.length === other.typeParameters.length && conflict(namesOf(one), namesOf(other));
}

export function reorderingSuspects(project: Project, file: SourceFile): Group[] {
  return groupsThatMay(project, file, (methods) => mayHavePair(methods, mayHaveMovedName));
}
