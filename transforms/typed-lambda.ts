import type { Call } from '../src/model/call';
import { Decline, type Edit, insert, replace } from '../src/model/fix';
import type { Parameter } from '../src/model/header';
import { type Method, explicitLists } from '../src/model/method';
import { enumerate, quoteMethod } from '../src/model/wording';
import {
  type Lifted,
  Token,
  type View,
  acceptedType,
  alternativesThatFit,
  asAscription,
  calleeOf,
  isStable,
  liftedAt,
  meaningOfName,
  onOneLine,
  pairLists,
  parametersFor,
  positionAt,
  tokensOf,
} from '../src/semantics';
import type { Form } from './form';
import { spell } from './overrides/spelling';
import { Names } from './support/names';
import { withinWidth } from './support/overflow';
import { declare, namesOf, parentheses } from './support/source';
import { meansType, spellType } from './support/type-spelling';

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
      .find((each) => each?.call.start === at.start && each.call.end === at.end);
    const [method, ...others] = lifted ? alternativesThatFit(view, lifted) : [];
    if (!lifted || !method) throw new Decline('no alternative fits this use');
    if (others.length > 0)
      throw new Decline(`${enumerate([method, ...others].map(quoteMethod))} fit, so the choice is the author's`);
    return withinWidth({
      summary: `writes out the parameter types of ${quoteMethod(method)}`,
      edits: (lifted.call.eta ? writeLambda : typePlaceholders)(view, lifted, method),
      intent: { settles: { call: lifted.call, method } },
      claimsAreComplete: true,
    });
  },
};

/** A parameter's type as the method writes it, if that means the same at the use; else by the shortest path that does. */
function typeAt(view: View, call: Call, method: Method, parameter: Parameter, offset: number): string {
  const [position, isElsewhere] = [positionAt(call.file, offset), call.file !== method.definition.file];
  const type = acceptedType(view, method, parameter, calleeOf(view, call).candidates[0]?.site);
  const written = onOneLine(parameter.type.text);
  if (meansType(view, written, type, position, isElsewhere)) return written;
  const spelling = spellType(view, type, position, isElsewhere);
  if (spelling === undefined)
    throw new Decline(`the type of \`${parameter.name}\`, \`${parameter.type.text}\`, cannot be written at this use`);
  return spelling;
}

function typePlaceholders(view: View, { call, placeholders }: Lifted, method: Method): Edit[] {
  const { file } = call;
  const { pairs, rest } = pairLists(view, method, call);
  const [pair] = pairs;
  if (rest.length > 0) throw new Decline(`${quoteMethod(method)} has another parameter list to fill`);
  const parameters = pair && parametersFor(view, method, pair);
  return (pair?.written?.args ?? []).flatMap((arg, index) => {
    const parameter = parameters?.[index];
    if (!parameter || !placeholders.includes(arg)) return [];
    const type = typeAt(view, call, method, parameter, arg.value.start);
    return insert(file, arg.end, `: ${asAscription(type)}`);
  });
}

function writeLambda(view: View, { call }: Lifted, method: Method): Edit[] {
  const { file, receiver } = call;
  if (receiver && !isStable(view, receiver))
    throw new Decline('a lambda would evaluate the receiver on every call; put it in a `val` first');
  const lists = explicitLists(method).map(({ parameters }) => parameters);
  const special = lists.flat().find(({ byName, repeated }) => byName || repeated);
  if (special)
    throw new Decline(
      `a lambda cannot take the ${special.byName ? 'by-name' : 'repeated'} parameter \`${special.name}\``,
    );

  const free = new Names([], (name) => meaningOfName(view, file, name, call.start) !== undefined);
  const values = lists.map((list) =>
    list.map((each) => ({
      name: spell(free.take(/^\p{L}[\p{L}\p{N}]*$/u.test(each.name) ? each.name : 'value')),
      type: typeAt(view, call, method, each, call.start),
    })),
  );
  const head = values.map((list) => `${parentheses(list.map(declare))} => `).join('');
  const args = values.map((list) => parentheses(namesOf(list))).join('');

  const tokens = tokensOf(file);
  const [before, after] = [tokens.indexAt(call.start) - 1, tokens.indexAt(call.end)];
  const [open, close] =
    tokens.kind(before) === Token.OpenParen && tokens.partner(before) === after ? ['', ''] : ['(', ')'];
  return [insert(file, call.start, open + head), replace(file, { start: call.name.end, end: call.end }, args + close)];
}
