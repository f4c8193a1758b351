// Inside a method with two `DummyImplicit` parameters, any call that needs one is ambiguous.
import { isInside } from '../../src/model/call';
import { memoized } from '../../src/model/collections';
import { CONSTRUCTOR, type Method } from '../../src/model/method';
import { type Definition, definitionAt, enclosingTemplate, outwardsFrom } from '../../src/model/outline';
import { collisionsIn } from '../../src/rules/erasure/collisions';
import {
  type Project,
  type View,
  callsOf,
  headerOf,
  isName,
  targetsOf,
  tokensNamed,
  tokensOf,
} from '../../src/semantics';
import type { Rival } from '../support/separation';
import { dummyCount } from './dummies';

/** The names by which code calls a method. */
function calledAs(name: string, owner: Definition | undefined): string[] {
  return (name === CONSTRUCTOR || name === 'apply') && owner ? [name, owner.name] : [name];
}

function declaredDummies(definition: Definition): number {
  if (!definition.file.text.slice(definition.start, definition.headerEnd).includes('DummyImplicit')) return 0;
  return dummyCount({ parameters: headerOf(definition).lists.flatMap((list) => list.parameters) });
}

/** The dummies that a method's body sees already: its own, and those of the methods and classes around it. */
export function dummiesInScope({ definition }: Method): number {
  return [...outwardsFrom(definition)].reduce((count, scope) => count + declaredDummies(scope), 0);
}

/** The names of the methods that have a dummy, or that another fix of this run may give one. */
const namesWithDummies = memoized((project: Project): Set<string> => {
  const present = project.names
    .filesWith('DummyImplicit')
    .flatMap((file) =>
      tokensNamed(tokensOf(file), 'DummyImplicit').map((token) => definitionAt(file, tokensOf(file).start(token))),
    )
    .flatMap((definition) => calledAs(definition.name, enclosingTemplate(definition)));
  const selected = project.files.filter(({ source }) => source.selected);
  const colliding = selected.flatMap(
    (file) => project.guarded(file, () => collisionsIn(project.mainViewOf(file), file)) ?? [],
  );
  return new Set(['DummyImplicit', ...present, ...colliding.flatMap(({ name, owner }) => calledAs(name, owner))]);
});

/** Whether a method's body may call something that needs a dummy, once the rivals have theirs. */
export function needsDummyInside(view: View, method: Method, changed: readonly Rival[]): boolean {
  const { file, bodyStart, bodyEnd } = method.definition;
  if (bodyStart < 0) return false;
  const tokens = tokensOf(file);
  const names = namesWithDummies(view.project);
  let suspects = 0;
  for (let token = tokens.indexAt(bodyStart); token < tokens.count && tokens.start(token) < bodyEnd; token++) {
    if ((isName(tokens.kind(token)) || method.name === CONSTRUCTOR) && names.has(tokens.name(token))) suspects++;
  }
  if (suspects === 0) return false;
  const members = changed.flatMap(({ family }) => family.members);
  const needsNone = (target: Method): boolean => !members.includes(target) && dummyCount(target) === 0;
  const { certain } = callsOf(view, members, (call) => isInside(call, method));
  return certain.filter((call) => targetsOf(view, call).every(needsNone)).length < suspects;
}
