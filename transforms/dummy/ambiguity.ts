// Inside a method with two `DummyImplicit` parameters, any call that needs one is ambiguous.
import { memoized } from '../../src/model/collections';
import { locate } from '../../src/model/finding';
import { Decline } from '../../src/model/fix';
import { CONSTRUCTOR, type Method } from '../../src/model/method';
import { type Definition, definitionAt, enclosingTemplate, outwardsFrom } from '../../src/model/outline';
import { showPlace } from '../../src/model/wording';
import { type Call, callsOf, targetsOf } from '../../src/semantics/calls';
import type { Project, View } from '../../src/semantics/project';
import { collisionsIn } from '../../src/rules/erasure/collisions';
import { tokensNamed } from '../../src/syntax/bodies/mentions';
import { headerOf } from '../../src/syntax/headers';
import { isName } from '../../src/syntax/tokens';
import { tokensOf } from '../../src/syntax/tokens/file-tokens';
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

function isInBody({ file, bodyStart, bodyEnd }: Definition, call: Call): boolean {
  return call.file === file && bodyStart <= call.mention.start && call.mention.start < bodyEnd;
}

/** For each call of the callees' name in a method's body, what it may mean. */
export function targetsInside(view: View, { definition }: Method, callees: readonly Method[]): (readonly Method[])[] {
  return callsOf(view, callees)
    .certain.filter((call) => isInBody(definition, call))
    .map((call) => targetsOf(view, call));
}

/** The definitions that have dummies already, with how many. */
const existingDummies = memoized((project: Project): Map<Definition, number> => {
  const definitions = project.names
    .filesWith('DummyImplicit')
    .flatMap((file) =>
      tokensNamed(tokensOf(file), 'DummyImplicit').map((token) => definitionAt(file, tokensOf(file).start(token))),
    );
  return new Map(definitions.map((definition) => [definition, declaredDummies(definition)]));
});

/** The names of the methods that have a dummy, or that another fix of this run may give one. */
const namesWithDummies = memoized((project: Project): Set<string> => {
  const present = [...existingDummies(project).keys()].flatMap((definition) =>
    calledAs(definition.name, enclosingTemplate(definition)),
  );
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
  return targetsInside(view, method, members).filter((targets) => targets.every(needsNone)).length < suspects;
}

export function checkCallersWithTwoDummies(view: View, members: readonly Method[]): void {
  const names = members.flatMap(({ name, owner }) => calledAs(name, owner));
  for (const [caller, count] of existingDummies(view.project)) {
    const { file, bodyStart, bodyEnd } = caller;
    if (count < 2 || !names.some((name) => file.text.slice(bodyStart, bodyEnd).includes(name))) continue;
    const { certain, possible } = callsOf(view, members);
    const reaching = [
      ...certain.filter((call) => targetsOf(view, call).some((target) => members.includes(target))),
      ...possible,
    ];
    const call = reaching.find((each) => isInBody(caller, each));
    if (call)
      throw new Decline(
        `the call at ${showPlace(locate(file, call.mention))} is inside a method with two \`DummyImplicit\` parameters, which would be ambiguous`,
      );
  }
}
