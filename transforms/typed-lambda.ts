import { type Edit, Decline, insert, replace } from '../src/model/fix';
import type { Parameter } from '../src/model/header';
import { type Method, explicitLists } from '../src/model/method';
import { enumerate, quoteMethod } from '../src/model/wording';
import {
  type TypedArgument,
  chooseAmong,
  firstCalledList,
  matchArguments,
  valueTypeOf,
} from '../src/semantics/calls/applicability';
import { type Callee, referenceToName } from '../src/semantics/calls/callees';
import { positionAt } from '../src/semantics/calls/inference';
import {
  type Lifted,
  alternativesLifted,
  alternativesThatFit,
  liftedArguments,
  liftedAt,
} from '../src/semantics/lifting/use';
import { parameterType } from '../src/semantics/methods/signatures';
import type { View } from '../src/semantics/project';
import { Token } from '../src/syntax/tokens';
import { tokensOf } from '../src/syntax/tokens/file-tokens';
import { parseExpression } from '../src/syntax/trees/expressions';
import type { Form } from './form';
import { spellParameterType } from './lambda/parameter-types';
import { spell } from './overrides/spelling';
import { freshName } from './support/names';
import { isStable } from './support/stability';

export const typedLambda: Form = {
  id: 'typed-lambda',
  manual: {
    summary: 'Writes out the parameter types of the one overload that fits a use.',
    details: `\`find _\` becomes a lambda with typed parameters, and \`clip(_, 2)\` becomes \`clip(_: String, 2)\`. An alternative fits by the other arguments, or by what is done with the function: \`andThen\` and \`compose\` need one parameter, \`tupled\` and \`curried\` several.

Where more than one fits, the choice is the author's, and it declines. It also declines where a lambda would evaluate the receiver again on every call, or a by-name argument too early.`,
    example: {
      scala: '2.13',
      rule: 'ambiguous-eta',
      form: 'typed-lambda',
      before: `object Columns {
  def pad(text: String): String = pad(text, 8)
  def pad(text: String, width: Int): String = text.padTo(width, ' ')

  val formats = List(pad(_, 4), pad(_, 12))
}
`,
      after: `object Columns {
  def pad(text: String): String = pad(text, 8)
  def pad(text: String, width: Int): String = text.padTo(width, ' ')

  val formats = List(pad(_: String, 4), pad(_: String, 12))
}
`,
    },
  },
  fix({ at, version }, project) {
    const view = project.view(version);
    const lifted = at.file.liftings
      .filter(({ nameStart }) => at.start <= nameStart && nameStart < at.end)
      .map(({ nameStart }) => liftedAt(at.file, nameStart))
      .find((each) => each?.mention.start === at.start && each.mention.end === at.end);
    const callee = lifted && alternativesLifted(view, lifted);
    if (!lifted || !callee) throw new Decline('the use could not be tied to its overloads');
    const [method, ...others] = alternativesThatFit(view, lifted, callee);
    if (!method) throw new Decline('no alternative fits this use');
    if (others.length > 0)
      throw new Decline(`${enumerate([method, ...others].map(quoteMethod))} fit, so the choice is the author's`);
    return {
      summary: `writes out the parameter types of ${quoteMethod(method)}`,
      edits: (lifted.mention.eta ? writeLambda : typePlaceholders)(view, lifted, callee, method),
      claimsAreComplete: true,
    };
  },
};

function checkReaches(view: View, { methods, site }: Callee, method: Method, args: readonly TypedArgument[]): void {
  const reached = chooseAmong(view, methods, args, site);
  if (reached.length !== 1 || reached[0] !== method)
    throw new Decline(`even with types, the call might not reach ${quoteMethod(method)}`);
}

function typePlaceholders(view: View, lifted: Lifted, callee: Callee, method: Method): Edit[] {
  const { file, mention, placeholders } = lifted;
  const list = firstCalledList(method);
  if (explicitLists(method).length > 1) throw new Decline(`${quoteMethod(method)} has another parameter list to fill`);
  const untyped = liftedArguments(view, lifted);
  const parameters = (list && matchArguments(list, untyped)) ?? [];
  const filled = (mention.lists[0]?.args ?? []).map((arg, index) =>
    placeholders.includes(arg) ? { arg, parameter: parameters[index] } : {},
  );
  const typed = untyped.map((arg, index) => {
    const parameter = filled[index]?.parameter;
    return parameter ? { type: valueTypeOf(parameterType(view, method, parameter, callee.site)) } : arg;
  });
  checkReaches(view, callee, method, typed);
  return filled.flatMap(({ arg, parameter }) => {
    if (!arg || !parameter) return [];
    const type = spellParameterType(view, method, parameter, callee.site, positionAt(file, arg.start));
    return insert(file, arg.end, `: ${/=>|\s[|&]\s/.test(type) ? `(${type})` : type}`);
  });
}

function writeLambda(view: View, { file, mention }: Lifted, callee: Callee, method: Method): Edit[] {
  if (mention.receiver && !isStable(view, file, parseExpression(file.text, mention.receiver)))
    throw new Decline('a lambda would evaluate the receiver on every call; put it in a `val` first');
  const lists = explicitLists(method).map(({ parameters }) => parameters);
  const special = lists.flat().find(({ byName, repeated }) => byName || repeated);
  if (special)
    throw new Decline(
      `a lambda cannot take the ${special.byName ? 'by-name' : 'repeated'} parameter \`${special.name}\``,
    );
  const typed = (lists[0] ?? []).map((each) => ({ type: parameterType(view, method, each, callee.site) }));
  checkReaches(view, callee, method, typed);

  const names = new Map<Parameter, string>();
  const isTaken = (name: string): boolean =>
    [...names.values()].includes(name) || referenceToName(view, file, name, mention.start) !== undefined;
  for (const each of lists.flat())
    names.set(each, spell(freshName(/^\p{L}[\p{L}\p{N}]*$/u.test(each.name) ? each.name : 'value', isTaken)));
  const position = positionAt(file, mention.start);
  const declare = (each: Parameter): string =>
    `${names.get(each)}: ${spellParameterType(view, method, each, callee.site, position)}`;
  const head = lists.map((list) => `(${list.map(declare).join(', ')}) => `).join('');
  const args = lists.map((list) => `(${list.map((each) => names.get(each)).join(', ')})`).join('');

  const tokens = tokensOf(file);
  const [before, after] = [tokens.indexAt(mention.start) - 1, tokens.indexAt(mention.end)];
  const [open, close] =
    tokens.kind(before) === Token.OpenParen && tokens.partner(before) === after ? ['', ''] : ['(', ')'];
  return [
    insert(file, mention.start, open + head),
    replace(file, { start: mention.name.end, end: mention.end }, args + close),
  ];
}
