// The members that a value gets from a conversion or an extension (Scala specification 7.3; Scala 3 reference, "Extension Methods").
import type { Call } from '../../model/call';
import { getOrCreate, groupBy } from '../../model/collections';
import { explicitLists, firstCalledList } from '../../model/method';
import { type Definition, isTemplate, ownerOf } from '../../model/outline';
import { type Answer, type Type, UNKNOWN, partsOf } from '../../model/types';
import { fitsByShape } from '../calls/shapes';
import { accepts } from '../calls/specificity';
import { alternativesOf } from '../methods/alternatives';
import { resultType } from '../methods/signatures';
import { memberOfType } from '../names/members';
import { lookUp } from '../names/scopes';
import { classTypeOf, thisTypeOf, widened } from '../names/terms';
import { type View, perView } from '../project';
import { type Callee, type Candidate, calleeAmong, methodsOfType, siteOf } from '../typer/references';
import { positionOf } from '../typer/type-of';
import { isFullyKnown } from '../types/hierarchy';
import { sameType } from '../types/same-type';
import { substitute } from '../types/substitution';
import { TypeVariables } from '../types/variables';
import { type ImplicitScope, companionsOf, implicitScopeOf, lexicalScopeAt } from './scope';
import { searchScopes, viewGoal } from './search';

/** A value whose class is out of sight may have the member itself, so nothing is claimed for it. */
function isClosed(view: View, receiver: Type): boolean {
  const type = widened(receiver);
  return isFullyKnown(view, type) || (type.kind === 'intersection' && type.parts.every((part) => isClosed(view, part)));
}

/** Whether each class has a member of a name. Every call of it asks that of the result of every conversion in scope. */
const classesWithMember = perView((_view, _name: string) => new Map<Definition, boolean>());

export function memberOfView(view: View, receiver: Type, name: string, call: Call): Callee | undefined {
  // The project would not add an operator to a library's type that has it. It may well wrap a method under its own name.
  const addsOperator = widened(receiver).kind === 'library' && !/^[\p{L}_$]/u.test(name);
  if (!isClosed(view, receiver) && !addsOperator) return undefined;
  const variables = new TypeVariables(view);
  const hasMember = (site: Type): boolean => {
    const methods = methodsOfType(view, site, name);
    return methods.length > 0
      ? methods.some((method) => fitsByShape(view, method, call) || firstCalledList(method)?.parameters.length === 1)
      : memberOfType(view, site, name, 'terms') !== undefined;
  };
  const named = classesWithMember(view, name);
  const hasName = (definition: Definition): boolean => {
    const site = classTypeOf(definition);
    return methodsOfType(view, site, name).length > 0 || memberOfType(view, site, name, 'terms') !== undefined;
  };
  const gives = (definition: Definition): boolean =>
    getOrCreate(named, definition, hasName) && hasMember(classTypeOf(definition));
  const accepts = (result: Type): Answer => (hasMember(variables.solve(result)) ? 'yes' : 'no');
  const search = searchScopes(view, viewGoal(view, receiver, positionOf(call), variables, gives, accepts), [receiver]);
  if (search.kind === 'found') {
    const callee = calleeAmong(view, methodsOfType(view, search.type, name), search.type, call);
    return { ...callee, isOpen: callee.isOpen || addsOperator };
  }
  // The compiler tells conversions apart by whether their members take the arguments, so those compete like overloads.
  const sites = search.kind === 'ambiguous' ? search.methods.flatMap((method) => resultType(view, method) ?? []) : [];
  const candidates = sites
    .filter((site) => partsOf(site).length === 0)
    .flatMap((site) => methodsOfType(view, site, name).map((method) => ({ method, site })));
  return candidates.length > 0 && sites.every((site) => partsOf(site).length === 0)
    ? { candidates, isOpen: false }
    : undefined;
}

/** Those that the name finds where the call stands, or else those of a given in scope or of the receiver's companions. */
export function extensionsFor(view: View, receiver: Type, name: string, call: Call): Callee | undefined {
  if (view.version !== '3' || !isClosed(view, receiver)) return undefined;
  const position = positionOf(call);
  const declaredBy = (owner: Definition, site: Type | undefined): Candidate[] =>
    (site && isTemplate(owner)
      ? methodsOfType(view, site, name)
      : alternativesOf(view, owner, name).map(({ method }) => method)
    ).map((method) => ({ method, site }));
  const byName = (): Candidate[] => {
    const binding = lookUp(view, name, 'terms', position);
    const owner = binding?.kind === 'definition' ? ownerOf(binding.definition) : undefined;
    return owner ? declaredBy(owner, siteOf(binding)) : [];
  };
  const ofGivens = ({ levels }: ImplicitScope): Candidate[] =>
    levels.flat().flatMap(({ candidate, type }) => {
      const isValue = !candidate || explicitLists(candidate.method).length === 0;
      const written =
        !candidate || candidate.method.result !== undefined || candidate.method.definition.kind === 'instance';
      const site =
        isValue && written ? (candidate ? resultType(view, candidate.method, candidate.site) : type?.()) : undefined;
      const open = site && substitute(site, candidate?.method.typeParameters ?? [], []);
      return open ? methodsOfType(view, open, name).map((method) => ({ method, site: open })) : [];
    });
  const ofCompanions = (): Candidate[] => [
    ...companionsOf(view, [receiver]).owners.flatMap((owner) =>
      declaredBy(owner, isTemplate(owner) ? thisTypeOf(owner) : undefined),
    ),
    ...ofGivens(implicitScopeOf(view, [receiver])),
  ];
  // A place where some extension only may fit the receiver does not end the search.
  const found: Candidate[] = [];
  const operands = [{ value: call.receiver ?? receiver }];
  for (const find of [byName, (): Candidate[] => ofGivens(lexicalScopeAt(view, position)), ofCompanions]) {
    const extensions = find().filter(({ method }) => method.extension);
    const answers = extensions.map((each) =>
      accepts(view, each, 0, operands, { views: position, isInSightOnly: true }),
    );
    found.push(...extensions.filter((_, index) => answers[index] !== 'no'));
    if (answers.includes('yes')) break;
  }
  const candidates = [...groupBy(found, ({ method }) => method)].map(([method, [first, ...rest]]) => {
    const site = first?.site;
    const isOneSite = rest.every(
      (other) => other.site === site || sameType(view, other.site ?? UNKNOWN, site ?? UNKNOWN) === 'yes',
    );
    const own = classTypeOf(method.owner);
    return { method, site: isOneSite ? site : { ...own, args: own.args.map(() => UNKNOWN) } };
  });
  return candidates.length > 0 ? { candidates, isOpen: false } : undefined;
}
