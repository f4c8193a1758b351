// Rules out, by their headers, the groups in which no two generic methods differ in their bounds alone.
import type { Method } from '../../model/method';
import type { SourceFile } from '../../model/outline';
import type { Project } from '../project';
import { type Group, groupsThatMay } from './groups';
import { mayHavePair } from './pairs';
import { mayEraseAlikeAt } from './probable-erasure';

const isTypeParameterAt = ({ typeParameters, parameters }: Method, index: number): boolean =>
  typeParameters.some(({ name }) => name === parameters[index]?.type.text);

/** The same type erases differently in two methods only where it is a type parameter, or names do not tell. */
function mayDifferInBoundsAlone(project: Project, one: Method, other: Method): boolean {
  return (
    one.typeParameters.length === other.typeParameters.length &&
    one.parameters.length === other.parameters.length &&
    [one, other].some(({ typeParameters }) => typeParameters.some(({ upper }) => upper)) &&
    one.parameters.every(
      (_, index) =>
        (isTypeParameterAt(one, index) && isTypeParameterAt(other, index)) ||
        mayEraseAlikeAt(project, one, other, index),
    )
  );
}

export function boundsSuspects(project: Project, file: SourceFile): Group[] {
  return groupsThatMay(project, file, (methods, owner) => {
    const generic = methods.filter((method) => method.owner === owner && method.typeParameters.length > 0);
    return generic.length > 1 && mayHavePair(generic, (one, other) => mayDifferInBoundsAlone(project, one, other));
  });
}
