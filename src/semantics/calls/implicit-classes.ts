// The methods that a value gets from an implicit class of the project.
import { memoized } from '../../model/collections';
import { type Definition, Modifier, has } from '../../model/outline';
import type { Type } from '../../model/types';
import { alternativesOf } from '../methods/alternatives';
import { declaredCount } from '../methods/sources';
import type { Position } from '../names/binding';
import { lookUp } from '../names/scopes';
import { classTypeOf } from '../names/terms';
import type { Project, View } from '../project';
import { ancestorsOf, classesOf } from '../types/hierarchy';
import { isApplicable } from './applicability';
import { type Callee, constructorsOf } from './callees';

const implicitClassesIn = memoized((project: Project): Definition[] =>
  project.files.flatMap(({ templates }) =>
    templates.filter((each) => each.kind === 'class' && has(each, Modifier.Implicit)),
  ),
);

/** What a call on a value without such a member chooses from, if exactly one implicit class in scope plainly takes it. */
export function calleeByImplicitClass(
  view: View,
  receiver: Type,
  name: string,
  position: Position,
): Callee | undefined {
  const inScope = implicitClassesIn(view.project).filter((wrapper) => {
    const binding = declaredCount(wrapper, name) > 0 ? lookUp(view, wrapper.name, 'types', position) : undefined;
    return binding?.kind === 'definition' && binding.definition === wrapper;
  });
  const answerOf = (wrapper: Definition): string =>
    constructorsOf(view, wrapper)
      .methods.map((method) => isApplicable(view, method, [{ type: receiver }]))
      .join();
  const [wrapper, ...others] = inScope.filter((each) => answerOf(each) !== 'no' || classTypeOf(each).args.length > 0);
  if (!wrapper || others.length > 0 || answerOf(wrapper) !== 'yes') return undefined;
  // A library's parent could have the member after all.
  const classes = classesOf(view, receiver);
  if (classes.length === 0 || classes.some((each) => ancestorsOf(view, each).unknown.length > 0)) return undefined;
  return { methods: alternativesOf(view, wrapper, name).map(({ method }) => method), site: classTypeOf(wrapper) };
}
