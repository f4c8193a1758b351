// Whether an implicit conversion could lead from one type to another. Scala 2 counts those when it ranks overloads.
import type { Method } from '../../model/method';
import { type Definition, Modifier, has, isTemplate, outwardsFrom } from '../../model/outline';
import { type Type, UNKNOWN } from '../../model/types';
import { headerOf } from '../../syntax/headers';
import { valueTypeOf } from '../calls/applicability';
import { declaredMethods } from '../methods/declared';
import { parameterType, resultType } from '../methods/signatures';
import { type Position, inHeaderOf } from '../names/binding';
import { companionObjectOf, membersOf } from '../names/declarations';
import { type Project, type View, perView } from '../project';
import { ownersIn } from '../prefilter/groups';
import { standardDefinition } from '../standard/library';
import { functionParts } from '../standard/types';
import { ancestorsOf, classesOf } from '../types/hierarchy';
import { resolveType } from '../types/resolve-type';
import { substitute } from '../types/substitution';
import { isSubtype } from '../types/subtyping';

interface Conversion {
  readonly from: Type;
  readonly to: Type;
}

function conversionBy(view: View, method: Method): Conversion | [] {
  const open = (type: Type | undefined): Type => substitute(type ?? UNKNOWN, method.typeParameters, []);
  const [list] = method.lists;
  if (list?.kind === 'explicit') {
    const [parameter, ...rest] = list.parameters;
    if (!parameter || rest.length > 0) return [];
    return { from: open(valueTypeOf(parameterType(view, method, parameter))), to: open(resultType(view, method)) };
  }
  return conversionOfType(open(resultType(view, method)));
}

function conversionOfType(type: Type): Conversion | [] {
  const parts = functionParts(type);
  return parts?.parameters.length === 1 ? { from: parts.parameters[0] ?? UNKNOWN, to: parts.result } : [];
}

const conversionsIn = perView((view, owner: Definition): readonly Conversion[] =>
  membersOf(owner)
    .filter((member) => has(member, Modifier.Implicit) && member.name !== '$conforms')
    .flatMap((member) => declaredMethods(owner, member.name).filter(({ definition }) => definition === member))
    .flatMap((method) => conversionBy(view, method)),
);

function blocksIn(scope: Definition): Definition[] {
  return scope.children.flatMap((child) => [...(child.kind === 'block' ? [child] : []), ...blocksIn(child)]);
}

/** Those of `Predef`, and all of the project's, whether they are in scope or not. */
const ambientConversions = perView((view, { files: all }: Project): readonly Conversion[] => {
  const predef = standardDefinition(view.version, 'scala', 'Predef', 'terms');
  const files = all.filter(({ text }) => text.includes('implicit'));
  return [
    ...(predef ? ancestorsOf(view, predef).classes : []),
    ...files.flatMap((file) => [...ownersIn(file), ...blocksIn(file.root)]),
  ].flatMap((owner) => conversionsIn(view, owner));
});

/** An implicit parameter of a function type is a conversion too. */
function parametersAround(view: View, { scope }: Position): Conversion[] {
  return [...outwardsFrom(scope)]
    .filter(({ kind }) => kind === 'def' || kind === 'class')
    .flatMap((owner) =>
      headerOf(owner)
        .lists.flatMap(({ kind, parameters }) => (kind === 'implicit' ? parameters : []))
        .flatMap(({ type }) => conversionOfType(resolveType(view, type.text, inHeaderOf(owner)))),
    );
}

export function mayConvert(view: View, from: Type, to: Type, position: Position): boolean {
  if (from.kind !== 'class' || to.kind !== 'class') return true;
  const companions = [from, to]
    .flatMap((type) => classesOf(view, type))
    .flatMap((each) => ancestorsOf(view, each).classes)
    .flatMap((each) => (isTemplate(each) && each.file.language === 'standard' ? (companionObjectOf(each) ?? []) : []));
  const standard = companions.flatMap((owner) => conversionsIn(view, owner));
  return [...standard, ...parametersAround(view, position), ...ambientConversions(view, view.project)].some(
    (conversion) => isSubtype(view, from, conversion.from) !== 'no' && isSubtype(view, conversion.to, to) !== 'no',
  );
}
