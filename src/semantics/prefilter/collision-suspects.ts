// Narrows a file's groups to the few whose methods may erase alike: first by their names, then pair by pair.
import { getOrCreate } from '../../model/collections';
import { type Method, jvmArity } from '../../model/method';
import type { Definition, SourceFile } from '../../model/outline';
import { searchFor } from '../../model/text-search';
import { declaredCount } from '../methods/sources';
import { type Project, type View, perProject } from '../project';
import { collide } from './colliding-pairs';
import { type Group, groupsIn } from './groups';
import { type Pair, pairsAmong } from './pairs';
import { mayEraseAlike } from './probable-erasure';
import { isPlainOverride } from './spelling';

interface Suspect extends Group {
  /** Nothing for a group that is too large to take in pairs. */
  readonly pairs: readonly Pair[] | undefined;
}

function areRivals(project: Project, owner: Definition, one: Method, other: Method): boolean {
  if (jvmArity(one) !== jvmArity(other)) return false;
  if (one.owner === other.owner) {
    // Two of one parent can meet anew in an heir, by the bridges to what each overrides or is overridden by.
    const mayMeetAnew = one.definition.file.language === 'scala' || declaredCount(owner, one.name) > 1;
    return mayMeetAnew && mayEraseAlike(project, one, other);
  }
  return !isPlainOverride(project, owner, [one, other], true) && mayEraseAlike(project, one, other);
}

const suspectsByFile = perProject((_project: Project) => new Map<SourceFile, readonly Suspect[]>());

function suspectsIn(project: Project, file: SourceFile): readonly Suspect[] {
  return getOrCreate(suspectsByFile(project), file, () => {
    // A group's last test is of its true methods, so the pairs that it leaves here are theirs.
    const pairsOf = new Map<readonly Method[], Pair[] | undefined>();
    const groups = groupsIn(project, file, (methods, owner) => {
      const pairs = pairsAmong(methods, (one, other) => areRivals(project, owner, one, other));
      if (pairs?.length === 0) return false;
      pairsOf.set(methods, pairs);
      return true;
    });
    return groups.map(({ owner, name, methods }) => ({ owner, name, methods, pairs: pairsOf.get(methods) }));
  });
}

export function collisionSuspects(view: View, file: SourceFile): Group[] {
  const { project } = view;
  if (!project.hasPrefilter) return groupsIn(project, file);
  return suspectsIn(project, file).filter(
    ({ owner, pairs }) => pairs?.some((pair) => collide(view, owner, pair)) ?? true,
  );
}

const spellsTargetName = searchFor('targetName', 'N');

export function mayHaveTargetNames(project: Project, { text }: SourceFile): boolean {
  return !project.hasPrefilter || spellsTargetName(text);
}
