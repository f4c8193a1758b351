// Few names of types can be inherited. For the others, a look-up need not resolve the ancestors of the classes around.
import { type Definition, isObject, isTemplate } from '../../model/outline';
import { typeNamesOf } from '../names/simple-names';
import { type View, perView } from '../project';
import { hasLibraries } from './library-names';
import { hasAnyExport, isForeignMemberName } from './reach';

const isInheritable = ({ parent }: Definition): boolean => !!parent && isTemplate(parent) && !isObject(parent);

/** False only if no class or trait has a type of this name as a member. */
export const mayBeInheritedType = perView((view: View, name: string): boolean => {
  const { project } = view;
  // The project of a fix looks up too few names to pay for an index of its own.
  if (!project.hasPrefilter || project.origin || hasLibraries(project) || hasAnyExport(project)) return true;
  const { classes, aliases } = typeNamesOf(project);
  return [classes, aliases].some((types) => types.get(name)?.some(isInheritable)) || isForeignMemberName(view, name);
});
