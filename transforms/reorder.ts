import { Decline } from '../src/model/fix';
import type { Parameter, ParameterList } from '../src/model/header';
import type { Method } from '../src/model/method';
import type { Span } from '../src/model/source';
import { placeOfMethod } from '../src/model/wording';
import {
  type View,
  dependsOnValue,
  namesOf,
  orderLike,
  slotsOf,
  tokensNamed,
  tokensOf,
  typesAllow,
  withParameters,
} from '../src/semantics';
import type { Form } from './form';
import { carriedAlong, chainOf, describeFollowers, methodsBelow } from './overrides/chain';
import { moveParameters } from './overrides/move-parameters';
import { mendCalls, notesOnCalls } from './overrides/reordered-calls';

export const reorder: Form = {
  id: 'reorder',
  manual: {
    summary: "Puts the parameters of an override in the parent's order.",
    details: `It repairs an accident, so it is the one form that changes what code does: the body stays, and now gets each value under the name that the parent promised. \`auto\` never picks it, and \`--form reorder\` is all the consent that it needs. The report lists the calls whose behaviour changes; for an \`apply\`, only once you name the form.

Each parameter moves with its annotations, its default and its comments, and a list that spans lines keeps its layout. Subclasses that use the same order move too. Calls stay as they are, except that \`f(1, x = 2)\` gets a name for its first argument if \`x\` takes that place.

The parameters that trade places must have the same type. It declines if a call would lose a default that it relies on.`,
    example: {
      scala: '2.13',
      rule: 'reordered-override',
      form: 'reorder',
      before: `class Pager {
  def page(offset: Int = 0, limit: Int = 20): Range = offset until offset + limit
}

class WidePager extends Pager {
  override def page(limit: Int = 50, offset: Int = 0): Range = super.page(offset, limit)
}
`,
      after: `class Pager {
  def page(offset: Int = 0, limit: Int = 20): Range = offset until offset + limit
}

class WidePager extends Pager {
  override def page(offset: Int = 0, limit: Int = 50): Range = super.page(offset, limit)
}
`,
    },
  },
  fix(finding, project) {
    const chain = chainOf(finding, project);
    const before = namesOf(chain.method);
    const order = orderLike(before, namesOf(chain.parent));
    const after = order.map((from) => before[from] ?? '');
    const plans = carriedAlong(chain, finding, after).map((method) => ({
      method,
      moves: movesIn(project.mainViewOf(method.definition.file), method, order),
    }));
    const reordered = new Map(
      plans.map(({ method, moves }) => [method, withParameters(method, (each) => moves.get(each) ?? each)]),
    );
    const survey = (): string[] => notesOnCalls(chain, reordered);
    const shown = after.filter(Boolean).join(', ');
    return {
      summary: `puts the parameters in the order (${shown})${describeFollowers([...reordered.keys()])}; this changes behaviour`,
      edits: [
        ...plans.flatMap(({ method, moves }) => moveParameters(method.definition.file, [...moves])),
        ...mendCalls(chain, reordered),
      ],
      ...(chain.method.name === 'apply' ? { survey } : { notes: survey() }),
      intent: { reorders: [...reordered.keys()] },
      claims: methodsBelow(chain),
      claimsAreComplete: true,
    };
  },
};

/** For each parameter that gives up its place, the one that takes it. */
function movesIn(view: View, method: Method, order: readonly number[]): Map<Parameter, Parameter> {
  if (!typesAllow(view, method, order))
    throw new Decline(`the parameters of ${placeOfMethod(method)} that would trade places have different types`);
  const slots = slotsOf(method);
  const moves = new Map<Parameter, Parameter>();
  for (const [to, from] of order.entries()) {
    const [replaced, moved] = [slots[to], slots[from]];
    if (!replaced || !moved || from === to) continue;
    const obstacle = obstacleTo(method, moved, replaced);
    if (obstacle) throw new Decline(`in ${placeOfMethod(method)}, \`${moved.name}\` ${obstacle}`);
    moves.set(replaced, moved);
  }
  return moves;
}

function obstacleTo(method: Method, moved: Parameter, replaced: Parameter): string | undefined {
  const { definition, extension, lists, parameters, result } = method;
  const listOf = (parameter: Parameter): ParameterList | undefined =>
    lists.find((list) => list.parameters.includes(parameter));
  const spells = (span: Span | undefined, word: string): boolean =>
    !!span && word !== '' && tokensNamed(tokensOf(definition.file), word, span).length > 0;
  const modifiers = { start: moved.start, end: moved.nameSpan.start };
  if (moved.modifiers !== replaced.modifiers && (spells(modifiers, 'inline') || spells(modifiers, 'erased')))
    return 'has a modifier that belongs to its position';
  const dependents = [result, ...parameters.map(({ type }) => type)];
  if (dependents.some((type) => type && dependsOnValue(type.text, moved.name))) return 'is part of a type';
  if (listOf(moved) === listOf(replaced)) return undefined;
  if (listOf(moved)?.kind !== listOf(replaced)?.kind) return 'would move into or out of an implicit list';
  if (extension && moved.start < definition.start && (extension.children.length > 1 || replaced.default))
    return 'is the receiver of an extension';
  return parameters.some((each) => spells(each.default, moved.name) || spells(moved.default, each.name))
    ? 'would move to another list, and a default depends on their order'
    : undefined;
}
