// `@targetName` can give a method the name of one that is no overload of it.
import { distinct, groupBy } from '../../model/collections';
import { type Definition, Modifier, type SourceFile, has } from '../../model/outline';
import { type View, alternativesOf, mayHaveTargetNames, membersOf, ownersIn, targetNameOf } from '../../semantics';
import { methodsIn } from './collision-report';
import { type Collision, collisionsAmong } from './collisions';

function collisionsIn(view: View, owner: Definition): Collision[] {
  const annotated = membersOf(owner).filter((member) => member.kind === 'def' && has(member, Modifier.Annotated));
  const alternatives = distinct(annotated.map(({ name }) => name)).flatMap((name) => alternativesOf(view, owner, name));
  return [...groupBy(alternatives, ({ method }) => targetNameOf(method))].flatMap(([target, renamed]) => {
    if (target === undefined) return [];
    const collisions = collisionsAmong(
      view,
      owner,
      target,
      distinct([...renamed, ...alternativesOf(view, owner, target)]),
    );
    return collisions.filter((collision) => distinct(methodsIn(collision).map(({ name }) => name)).length > 1);
  });
}

export function collisionsOfTargetNames(view: View, file: SourceFile): Collision[] {
  return view.version === '3' && mayHaveTargetNames(view.project, file)
    ? ownersIn(file).flatMap((owner) => collisionsIn(view, owner))
    : [];
}
