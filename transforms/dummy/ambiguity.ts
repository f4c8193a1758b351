// Inside a method with two `DummyImplicit` parameters, any call that needs one is ambiguous.
import { isInside } from '../../src/model/call';
import { memoized } from '../../src/model/collections';
import { CONSTRUCTOR, type Method } from '../../src/model/method';
import { type Definition, definitionAt, enclosingTemplate } from '../../src/model/outline';
import { collisionsIn } from '../../src/rules/erasure/collisions';
import {
  type Project,
  type View,
  callsOf,
  clausesOf,
  isName,
  targetsOf,
  tokensNamed,
  tokensOf,
} from '../../src/semantics';
import type { Rival } from '../support/separation';
import { hasDummy } from './dummies';

/** The names by which code calls a method. */
function calledAs(name: string, owner: Definition | undefined): string[] {
  return (name === CONSTRUCTOR || name === 'apply') && owner ? [name, owner.name] : [name];
}

/** The other names that an alias, an import or an export gives a type. */
function aliasesBy(definition: Definition, type: string): string[] {
  if (definition.kind === 'type') return [definition.name];
  const clauses = definition.kind === 'import' || definition.kind === 'export' ? clausesOf(definition) : [];
  return clauses.flatMap(({ selectors }) => selectors.flatMap(({ name, alias }) => (name === type ? alias : [])));
}

/** The names of the methods that have a dummy, or that another fix of this run may give one. */
const namesWithDummies = memoized((project: Project): Set<string> => {
  const spellings = new Set(['DummyImplicit']);
  const present: string[] = [];
  for (const spelling of spellings) {
    const users = project.names
      .filesWith(spelling)
      .flatMap((file) =>
        tokensNamed(tokensOf(file), spelling).map((at) => definitionAt(file, tokensOf(file).start(at))),
      );
    for (const user of users) {
      present.push(...calledAs(user.name, enclosingTemplate(user)));
      for (const alias of aliasesBy(user, spelling)) spellings.add(alias);
    }
  }
  const selected = project.files.filter(({ source }) => source.selected);
  const colliding = selected.flatMap(
    (file) => project.guarded(file, () => collisionsIn(project.mainViewOf(file), file)) ?? [],
  );
  return new Set([...spellings, ...present, ...colliding.flatMap(({ name, owner }) => calledAs(name, owner))]);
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
  const needsNone = (target: Method): boolean => !members.includes(target) && !hasDummy(view, target);
  const { certain } = callsOf(view, members, (call) => isInside(call, method));
  return certain.filter((call) => targetsOf(view, call).every(needsNone)).length < suspects;
}
