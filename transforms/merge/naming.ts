// The names of what a merge adds, and of the overloads that it hides.
import {
  callOf,
  codeOf,
  companionObjectOf,
  headOf,
  isRightAssociative,
  lookUp,
  targetNameOf,
} from '../../src/semantics';
import { type View, templatesWith, tokensNamed, tokensOf } from '../../src/semantics';
import { nameCalled } from '../../src/model/call';
import { type Method, receiverListCount } from '../../src/model/method';
import type { Definition } from '../../src/model/outline';
import { capitalized } from '../../src/model/wording';
import { Names, freshName, isKnownOperator, wordFor, wordsIn } from '../support/names';
import { joined, suffixesFor } from '../support/suffixes';
import type { Plan } from './plan';
import { type Shape, ownParameters, sharedParameters } from './shape';
import { distinct } from '../../src/model/collections';

type Naming = Pick<Plan, 'typeName' | 'casePrefix' | 'parameterName' | 'renamed'>;

/** Hands out names that mean nothing yet in any of these templates or their companions, and are not written there. */
function memberNamer(view: View, templates: readonly Definition[]): (...wishes: [string, ...string[]]) => string {
  const scopes = templates.flatMap((template) => [template, companionObjectOf(template) ?? []].flat());
  const given = new Set<string>();
  const isTaken = (name: string): boolean =>
    given.has(name) ||
    scopes.some(
      (scope) =>
        tokensNamed(tokensOf(scope.file), name, scope).length > 0 ||
        lookUp(view, name, 'terms', { scope, offset: scope.end }) !== undefined ||
        lookUp(view, name, 'types', { scope, offset: scope.end }) !== undefined,
    );
  return (...wishes) => {
    const name = wishes.find((wish) => !isTaken(wish)) ?? freshName(wishes[0], isTaken);
    given.add(name);
    return name;
  };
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
  const { file } = shape.first.owner;
  const own = shape.methods.flatMap((method) => ownParameters(shape, method));
  const [name, other] = distinct(own.map(({ nameSpan }) => file.text.slice(nameSpan.start, nameSpan.end)));
  const shared = sharedParameters(shape, shape.first).map((parameter) => parameter.name);
  if (name && !other && !shared.includes(name) && shape.slot !== undefined) return name;
  return new Names([...shared, ...wordsIn(file.text.slice(shape.first.span.start, shape.first.span.end))]).take(wish);
}

export function namesFor(view: View, shape: Shape, form: Plan['form']): Naming {
  const { name, owner } = shape.first;
  const take = memberNamer(view, templatesWith(view, shape.methods));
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
    typeName: take(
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
        return [method, { suffix, name: take(wish, wish.endsWith('Impl') ? stem + suffix : `${wish}Impl`) }];
      }),
    ),
  };
}
