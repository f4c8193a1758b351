// The names that the methods of a template have in its class file.
import { distinct } from '../../model/collections';
import { type Definition, Modifier, has } from '../../model/outline';
import { membersOf } from '../names/declarations';
import { type View, perView } from '../project';
import { ancestorsOf } from '../types/hierarchy';
import { declaredMethods, targetNameOf } from './declared';
import { declaredCount } from './sources';

const targetNamesIn = perView((_, template: Definition) => {
  const annotated = distinct(
    membersOf(template)
      .filter((member) => has(member, Modifier.Annotated))
      .map(({ name }) => name),
  );
  return new Set(annotated.flatMap((name) => declaredMethods(template, name)).map(targetNameOf));
});

/** Whether one of the templates declares or inherits a method of the name, or with that `@targetName`. */
export function hasMethodNamed(view: View, templates: readonly Definition[], name: string): boolean {
  return templates.some((template) =>
    ancestorsOf(view, template).classes.some(
      (each) => declaredCount(each, name) > 0 || targetNamesIn(view, each).has(name),
    ),
  );
}
