// The names of what a merge adds, and of the overloads that it hides.
import { nameCalled } from '../../src/model/call';
import { distinct } from '../../src/model/collections';
import { type Method, receiverListCount } from '../../src/model/method';
import type { Definition } from '../../src/model/outline';
import { capitalized } from '../../src/model/wording';
import {
  type View,
  callOf,
  codeOf,
  companionObjectOf,
  headOf,
  isRightAssociative,
  lookUp,
  targetNameOf,
  templatesWith,
  tokensNamed,
  tokensOf,
} from '../../src/semantics';
import { Names, isKnownOperator, wordFor, wordsIn } from '../support/names';
import { parameterName, sourceOf } from '../support/source';
import { joined, suffixesFor } from '../support/suffixes';
import type { Plan } from './plan';
import { type Shape, ownParameters, sharedParameters } from './shape';

type Naming = Pick<Plan, 'typeName' | 'casePrefix' | 'parameterName' | 'renamed'>;

/** Hands out names that mean nothing yet in any of these templates or their companions, and are not written there. */
function memberNames(view: View, templates: readonly Definition[]): Names {
  const scopes = templates.flatMap((template) => [template, companionObjectOf(template) ?? []].flat());
  return new Names([], (name) =>
    scopes.some(
      (scope) =>
        tokensNamed(tokensOf(scope.file), name, scope).length > 0 ||
        lookUp(view, name, 'terms', { scope, offset: scope.end }) !== undefined ||
        lookUp(view, name, 'types', { scope, offset: scope.end }) !== undefined,
    ),
  );
}

/** The name that an operator has in words: its `@targetName`, or that of the method which it only calls. */
function aliasOf(method: Method): string | undefined {
  const body = codeOf(method.definition).body;
  const head = body?.kind === 'call' ? headOf(body) : undefined;
  const name = targetNameOf(method) ?? (head?.kind === 'name' ? nameCalled(callOf(head)) : '');
  return /^(?!apply$|copy$)\p{Ll}[\p{L}\p{N}]*$/u.test(name) ? name : undefined;
}

/** The method's name in words. */
function wordOf({ first: { name }, methods }: Shape): string {
  const isWord = /^[\p{L}_]/u.test(name) || isKnownOperator(name);
  const [alias, other] = isWord ? [] : distinct(methods.map(aliasOf));
  // Such an operator often has a twin that takes its operand from the right.
  return alias && !other ? alias + (isRightAssociative(name) ? 'Left' : '') : wordFor(name);
}

/** Where all overloads give the merged parameter one name it keeps that, so calls can go on naming it. */
function parameterNameFor(shape: Shape, wish: string): string {
  const own = shape.methods.flatMap((method) =>
    ownParameters(shape, method).map((each) => parameterName(method, each)),
  );
  const [name, other] = distinct(own);
  const shared = sharedParameters(shape, shape.first).map((parameter) => parameter.name);
  if (name && !other && !shared.includes(name) && shape.slot !== undefined) return name;
  return new Names([...shared, ...wordsIn(sourceOf(shape.first, shape.first.span))]).take(wish);
}

export function namesFor(view: View, shape: Shape, form: Plan['form']): Naming {
  const { name, owner } = shape.first;
  const names = memberNames(view, templatesWith(view, shape.methods));
  const word = wordOf(shape);
  const stem = name === 'apply' && owner.name ? 'of' : word;
  const choosing = (method: Method): Method => ({
    ...method,
    lists: method.lists.slice(receiverListCount(method), shape.pivot + 1),
  });
  const suffixes = suffixesFor(shape.methods.map(choosing));
  const prefix = form === 'magnet' ? 'from' : 'for';
  const typeNamed = (words: string): string => (form === 'magnet' ? `${words}Magnet` : `Can${words}`);
  const ofOwner = capitalized(owner.name ? wordFor(owner.name.split('.').at(-1) ?? '') : '');
  return {
    typeName: names.take(
      typeNamed(capitalized(word)),
      typeNamed(form === 'magnet' ? ofOwner + capitalized(word) : capitalized(word) + ofOwner),
    ),
    // The overloads of `from` would otherwise be hidden by their own conversions.
    casePrefix: stem.startsWith(prefix) ? 'of' : prefix,
    parameterName: parameterNameFor(shape, form === 'magnet' ? 'magnet' : 'input'),
    renamed: new Map(
      shape.methods.map((method, index) => {
        const suffix = suffixes[index] ?? '';
        const wish = joined(stem, suffix);
        return [method, { suffix, name: names.take(wish, wish.endsWith('Impl') ? stem + suffix : `${wish}Impl`) }];
      }),
    ),
  };
}
