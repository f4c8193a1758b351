// Anonymous givens with one generated name can clash although their erasures differ.
import { distinct } from '../../model/collections';
import type { Finding } from '../../model/finding';
import { type Method, isAbstract, isAnonymousGiven } from '../../model/method';
import { Modifier, type SourceFile, has } from '../../model/outline';
import { type Group, type View, alternativesOf, codeOf, groupsIn, methodsOf } from '../../semantics';
import { describeMeeting, meetIn } from '../support/meeting';
import { verdictOnGivens } from './verdicts';

/** One with a body and with parameters is a class of that name too. */
const isClass = ({ definition, lists, typeParameters }: Method): boolean =>
  definition.kind === 'instance' && lists.length + typeParameters.length > 0;

/** `given Ord[A] = deferred` is there to be overridden. */
function isDeferred({ definition }: Method): boolean {
  const { body } = codeOf(definition);
  return (body?.kind === 'name' || body?.kind === 'select') && body.name === 'deferred';
}

function report(view: View, { owner, name }: Group, methods: readonly Method[], why: string): Finding {
  return {
    rule: 'erasure-clash',
    level: 'error',
    ...describeMeeting(view, owner, methods, () => `is named \`${name}\``),
    ...verdictOnGivens(methods.length, name),
    notes: [why],
    guesses: [],
  };
}

function clashIn(view: View, group: Group): Finding[] {
  const { owner, name } = group;
  const alternatives = alternativesOf(view, owner, name);
  const classes = alternatives
    .map(({ method }) => method)
    .filter((method) => method.owner === owner && isAnonymousGiven(method) && isClass(method));
  if (classes.length > 1) return [report(view, group, classes, 'a given with parameters and a body is a class too')];
  return alternatives.flatMap((alternative) => {
    const chain = distinct(methodsOf(alternative));
    const [own, inherited] = chain;
    const isAccident =
      alternative.overridden.every(({ certain }) => certain) &&
      chain.every(
        (each) => isAnonymousGiven(each) && !isAbstract(each) && !isDeferred(each) && !has(each, Modifier.Override),
      );
    return own && inherited && isAccident && meetIn(view, owner, own, inherited)
      ? report(view, group, [own, inherited], 'one would override the other, and a given is final')
      : [];
  });
}

export function givenClashesIn(view: View, file: SourceFile): Finding[] {
  if (view.version !== '3' || (file.scala.known && file.scala.versions.length > 1)) return [];
  const hasTwo = (methods: readonly Method[]): boolean => methods.filter(isAnonymousGiven).length > 1;
  return groupsIn(view.project, file, hasTwo).flatMap((group) => clashIn(view, group));
}
