// Rules out, by the names of their parameters, the groups in which no override can have moved a name.
import { type Method, jvmArity } from '../../model/method';
import { type SourceFile, isStandard } from '../../model/outline';
import { namesOf } from '../methods/parameter-order';
import type { Project } from '../project';
import { type Group, groupsThatMay } from './groups';

function hasNameAtTwoPositions(methods: readonly Method[]): boolean {
  if (methods.every(({ owner }) => owner === methods[0]?.owner)) return false;
  const positions = new Map<string, number>();
  return methods.some((method) => {
    if (jvmArity(method) < 2 || isStandard(method.definition.file)) return false;
    const names = namesOf(method);
    return names.some((name, index) => {
      const key = `${names.length} ${name}`;
      const earlier = positions.get(key) ?? index;
      positions.set(key, index);
      return name !== '' && earlier !== index;
    });
  });
}

export function reorderingSuspects(project: Project, file: SourceFile): Group[] {
  return groupsThatMay(project, file, hasNameAtTwoPositions);
}
