// `trait Logging { self: Store => override def save(...) }` overrides a method of a class that it does not extend.
import { memoized } from '../../model/collections';
import type { Method } from '../../model/method';
import { type Definition, Modifier, has } from '../../model/outline';
import type { Project, View } from '../project';
import { classesOf, derivesFrom } from '../types/hierarchy';
import { selfTypeOf } from '../types/self-types';
import { declaredMethods } from './declared';
import { haveSameParameters } from './same-parameters';
import { declaredCount } from './sources';

const selfTypedIn = memoized((project: Project): Definition[] =>
  project.files.flatMap(({ templates }) => templates.filter(({ self }) => self)),
);

/** A method that may override this one through its self type. */
export function overriderBySelfType(view: View, method: Method): Method | undefined {
  const { owner, name } = method;
  const requiresOwner = (template: Definition): boolean =>
    !derivesFrom(view, template, owner) &&
    classesOf(view, selfTypeOf(view, template)).some((each) => derivesFrom(view, each, owner));
  return selfTypedIn(view.project)
    .filter((each) => declaredCount(each, name) > 0 && view.project.guarded(each.file, () => requiresOwner(each)))
    .flatMap((each) => declaredMethods(each, name))
    .find((each) => has(each, Modifier.Override) && haveSameParameters(view, each.owner, each, method) !== 'no');
}
