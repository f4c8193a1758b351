// Which member of an override family gives a call its parameter names.
import { locate } from '../../src/model/finding';
import type { ParameterList } from '../../src/model/header';
import type { ArgumentList, Mention } from '../../src/model/mention';
import { type Method, isAbstract } from '../../src/model/method';
import { Modifier, has } from '../../src/model/outline';
import { showPlace } from '../../src/model/wording';
import { type Call, targetsOf } from '../../src/semantics/calls';
import { referenceToName } from '../../src/semantics/calls/callees';
import { positionAt } from '../../src/semantics/calls/inference';
import { alternativeFor, methodsOf } from '../../src/semantics/methods/alternatives';
import { templateAround } from '../../src/semantics/names/scopes';
import type { View } from '../../src/semantics/project';
import { ancestorsOf, classesOf, derivesFrom } from '../../src/semantics/types/hierarchy';
import { receiverOf } from '../support/calls';

export function placeOfCall({ file, mention }: Call): string {
  return showPlace(locate(file, mention.name));
}

export function hasNamedArgument({ lists }: Mention): boolean {
  return lists.some(({ args }) => args.some(({ name }) => name));
}

/** Each argument list of a call, with the list of the method that it fills. */
export function pairLists(method: Method, { lists, receiver }: Mention): [ArgumentList, ParameterList][] {
  const takesReceiver = method.extension && (receiver ?? lists.length < method.lists.length);
  let next = takesReceiver ? method.lists.findIndex(({ kind }) => kind === 'explicit') + 1 : 0;
  return lists.flatMap((list): [ArgumentList, ParameterList][] => {
    while (!list.using && method.lists[next]?.kind === 'using') next++;
    const declared = method.lists[next++];
    return declared ? [[list, declared]] : [];
  });
}

/** The text that the receiver's type is inferred from: itself, or the right side of a value without a written type. */
function originOfReceiver(view: View, call: Call): string {
  const text = receiverOf(call);
  const reference = /^\w+$/.test(text) ? referenceToName(view, call.file, text, call.mention.start) : undefined;
  if (!reference || !('binding' in reference) || reference.binding.kind !== 'definition') return text;
  const { file, nameEnd, headerEnd, bodyStart, bodyEnd } = reference.binding.definition;
  return bodyStart >= 0 && headerEnd === nameEnd ? file.text.slice(bodyStart, bodyEnd) : text;
}

/** `summon` has the type of the instance that it finds, and on Scala 2 an anonymous class shows a narrower result. */
function hiddenTargets(view: View, call: Call, target: Method, family: readonly Method[]): Method[] {
  const origin = originOfReceiver(view, call);
  const isSummoned = /^summon(?:Inline)?\[/.test(origin);
  return family.filter(({ owner, result }) =>
    owner.kind === 'anonymous'
      ? result?.text !== target.result?.text &&
        origin.includes(owner.file.text.slice(owner.start, owner.end)) &&
        view.version !== '3'
      : isSummoned && (owner.kind === 'instance' || has(owner, Modifier.Implicit)),
  );
}

/** An abstract method that a trait mixes in does not hide the concrete one of an unrelated class. */
function concreteRivals(view: View, { site }: Call, target: Method): Method[] {
  if (!site || !isAbstract(target)) return [];
  return classesOf(view, site)
    .flatMap((template) => alternativeFor(view, template, target) ?? [])
    .flatMap(methodsOf)
    .filter((other) => !isAbstract(other) && !derivesFrom(view, target.owner, other.owner));
}

/** The methods whose names a call may be using. There is one, where the source shows which. */
export function staticTargetsOf(view: View, call: Call, family: readonly Method[]): Method[] {
  const chosen = targetsOf(view, call);
  const targets = chosen.length > 0 ? chosen : call.candidates;
  const kin = targets.filter((target) => family.includes(target));
  const others = targets.filter((target) => !family.includes(target));
  const template = receiverOf(call) === 'super' && templateAround(positionAt(call.file, call.mention.start));
  if (template && kin.length > 1) {
    const inOrder = ancestorsOf(view, template).classes.flatMap((each) => kin.filter(({ owner }) => owner === each));
    return [...inOrder.filter((target) => !isAbstract(target)).slice(0, 1), ...others];
  }
  const nearest = kin.filter(
    (target) => !kin.some((other) => other !== target && derivesFrom(view, other.owner, target.owner)),
  );
  const unseen = nearest.flatMap((target) => [
    ...concreteRivals(view, call, target),
    ...hiddenTargets(view, call, target, family),
  ]);
  return [...nearest, ...unseen, ...others];
}

/** Whether a call on a receiver of unknown type could see a method. An anonymous class has no type to be seen through. */
export function maySee({ file, mention }: Call, { owner }: Method): boolean {
  if (owner.kind !== 'anonymous') return true;
  return file === owner.file && mention.start < owner.end && owner.start < mention.end;
}
