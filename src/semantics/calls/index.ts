// The calls of a group of methods, and which of them each call means.
import { distinct, getOrCreate } from '../../model/collections';
import type { Parameter } from '../../model/header';
import type { ArgumentList, Mention } from '../../model/mention';
import { type Method } from '../../model/method';
import type { Span } from '../../model/source';
import { tokensOf } from '../../syntax/tokens/file-tokens';
import { optionalParameters } from '../methods/defaults';
import { type View, perView } from '../project';
import { type TypedArgument, chooseAmong, firstCalledList, matchArguments, shapesOf } from './applicability';
import { typeOfSpan } from './inference';
import { isConfined, isConversionTarget, isReachedByNameOnly } from './reach';
import { type Call, type MentionFilter, type Uses, searchesFor } from './search';

export type { Call, MentionFilter };

export interface Calls {
  /** Those that have one of the methods among their candidates. `targetsOf` tells which candidate they mean. */
  readonly certain: readonly Call[];
  /** Those whose receiver is unknown, and whose arguments fit one of the methods by number and name. */
  readonly possible: readonly Call[];
}

const ANY_MENTION: MentionFilter = () => true;

function fitsShape({ lists: [first] }: Mention, method: Method, optional: readonly Parameter[]): boolean {
  const list = firstCalledList(method);
  if (!first || !list || first.using) return true;
  return matchArguments(list, shapesOf(first.args), (parameter) => optional.includes(parameter)) !== undefined;
}

function possibleAmong(view: View, uses: Uses, methods: readonly Method[]): readonly Call[] {
  const mayBeConverted =
    uses.converted.length > 0 && methods.some((method) => method.extension ?? isConversionTarget(view, method.owner));
  const mayBeUnknown =
    uses.unknown.length > 0 && !methods.every((method) => !method.extension && isReachedByNameOnly(view, method.owner));
  const unknown = (): Call[] => (mayBeUnknown ? uses.unknown : uses.unknown.filter(({ mention }) => !mention.receiver));
  const optional = new Map(methods.map((method) => [method, optionalParameters(view, method)]));
  const shapeOf = (method: Method): string | undefined =>
    firstCalledList(method)
      ?.parameters.map(
        (each) => `${each.name}${optional.get(method)?.includes(each) ? '=' : ''}${each.repeated ? '*' : ''}`,
      )
      .join();
  const byShape = new Map(methods.map((method) => [shapeOf(method), method]));
  return getOrCreate(uses.fitting, `${mayBeUnknown} ${mayBeConverted} ${[...byShape.keys()].join(';')}`, () =>
    [...unknown(), ...(mayBeConverted ? uses.converted : [])].filter(({ mention }) =>
      [...byShape.values()].some((method) => fitsShape(mention, method, optional.get(method) ?? [])),
    ),
  );
}

/** The uses of methods of one name, in the whole project. Pass whole families: a call's candidates are the overrides that it sees. */
export function callsOf(view: View, methods: readonly Method[], filter: MentionFilter = ANY_MENTION): Calls {
  const wanted = new Set(methods);
  const representatives = [...new Map(methods.map((method) => [method.owner, method])).values()];
  const searches = distinct(representatives.flatMap((method) => searchesFor(view, method, filter)));
  const tied = searches.flatMap((uses) => representatives.flatMap(({ owner }) => uses.byOwner.get(owner) ?? []));
  const unique = new Map(tied.map((call) => [`${call.file.source.path}:${call.mention.name.start}`, call]));
  const untied = searches.map((uses) => possibleAmong(view, uses, methods)).filter((calls) => calls.length > 0);
  const possible = untied.length === 1 ? (untied[0] ?? []) : untied.flat();
  return {
    certain: [...unique.values()].filter(({ candidates }) => candidates.some((method) => wanted.has(method))),
    possible: methods.every(isConfined)
      ? possible.filter(({ file }) => methods.some(({ owner }) => owner.file === file))
      : possible,
  };
}

const typedLists = perView((_, _none: null) => new Map<ArgumentList, readonly TypedArgument[]>());

/** The arguments of one of a call's lists, with their types where those are plain. */
export function argumentsOf(view: View, { file, mention }: Call, index: number = 0): readonly TypedArgument[] {
  const list = mention.lists[index];
  if (!list) return [];
  return getOrCreate(typedLists(view, null), list, ({ args }) =>
    args.map(({ name, spliced, value }) => ({ name: name?.text, spliced, type: typeOfSpan(view, file, value) })),
  );
}

/** Those with as many type parameters, where some have. An extension method may be given some of its own alone. */
function takingTypeArguments({ file, candidates }: Call, { start }: Span): readonly Method[] {
  const tokens = tokensOf(file);
  const count = tokens.items(tokens.indexAt(start)).length;
  const generic = candidates.filter(({ typeParameters }) => typeParameters.length > 0);
  const exact = generic.filter(({ typeParameters, extension }) => extension ?? typeParameters.length === count);
  return [exact, generic].find(({ length }) => length > 0) ?? candidates;
}

/** The candidates that a call may mean: one, where the source shows which. */
export const targetsOf = perView((view, call: Call): readonly Method[] => {
  const {
    lists: [first],
    receiver,
    typeArguments,
  } = call.mention;
  const candidates = typeArguments ? takingTypeArguments(call, typeArguments) : call.candidates;
  const isExtensionCalledPlainly = !receiver && candidates.some((method) => method.extension);
  return !first || first.using || isExtensionCalledPlainly
    ? candidates
    : chooseAmong(view, candidates, argumentsOf(view, call), call.site);
});
