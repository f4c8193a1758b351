// A method that is turned into a function: `f _` or `f(_, 3)`.
import type { Argument, Mention } from '../../model/mention';
import { type Method, explicitLists } from '../../model/method';
import { type Definition, Modifier, type SourceFile, has, isPrivate, outwardsFrom } from '../../model/outline';
import type { Type } from '../../model/types';
import { isInPattern, readArgumentLists, readMention } from '../../syntax/bodies/mentions';
import { headerOf } from '../../syntax/headers';
import { Token } from '../../syntax/tokens';
import { tokensOf } from '../../syntax/tokens/file-tokens';
import { parseExpression } from '../../syntax/trees/expressions';
import { argumentsOf } from '../calls';
import { type TypedArgument, chooseAmong, firstCalledList, isApplicable } from '../calls/applicability';
import { type Callee, calleeOf, constructorsOf } from '../calls/callees';
import { hasOwnPlaceholder, positionAt } from '../calls/inference';
import { alternativeFor } from '../methods/alternatives';
import { inHeaderOf } from '../names/binding';
import type { View } from '../project';
import { functionParts } from '../standard/types';
import { classesOf } from '../types/hierarchy';
import { resolveType } from '../types/resolve-type';

export interface Lifted {
  readonly file: SourceFile;
  readonly mention: Mention;
  /** The arguments that are a bare `_`. There are none in `f _`. */
  readonly placeholders: readonly Argument[];
}

/** The lifting whose name starts at an offset, if it is of a shape that only overloading would keep from compiling. */
export function liftedAt(file: SourceFile, offset: number): Lifted | undefined {
  const tokens = tokensOf(file);
  const token = tokens.indexAt(offset);
  const mention = readMention(tokens, token);
  if (!mention || mention.infix || mention.typeArguments || isInPattern(tokens, token)) return undefined;
  const [list, ...more] = mention.lists;
  if (mention.eta) return list ? undefined : { file, mention, placeholders: [] };
  if (list?.style !== 'parens' || list.using || more.length > 0) return undefined;
  const placeholders = list.args.filter(({ start, end }) => file.text.slice(start, end) === '_');
  const isOtherPlaceholder = (arg: Argument): boolean =>
    !placeholders.includes(arg) && /^_(?:\s*:|$)/.test(file.text.slice(arg.value.start, arg.value.end));
  return placeholders.length > 0 && !list.args.some(isOtherPlaceholder) ? { file, mention, placeholders } : undefined;
}

/** The methods that a mention calls or lifts. */
export function calleeOfMention(view: View, file: SourceFile, mention: Mention): Callee | undefined {
  const path = { start: (mention.receiver ?? mention.name).start, end: mention.name.end };
  if (mention.role === 'creation') {
    const type = resolveType(view, file.text.slice(path.start, path.end), positionAt(file, path.start));
    return classesOf(view, type).map((created) => constructorsOf(view, created))[0];
  }
  const expression = parseExpression(file.text, path);
  return hasOwnPlaceholder(expression) ? undefined : calleeOf(view, file, expression);
}

/** In `A with B`, a method of each may be one and the same member. */
function areMembersOfOneClass(view: View, { methods, site }: Callee): boolean {
  const classes = site ? classesOf(view, site) : [];
  const hasAll = (template: Definition): boolean =>
    methods.every((method) => alternativeFor(view, template, method)?.method === method);
  return classes.length < 2 || classes.some(hasAll);
}

/** The alternatives that the compiler sees from there; nothing if that is in doubt, or if they are not the project's. */
export function alternativesLifted(view: View, { file, mention }: Lifted): Callee | undefined {
  const callee = calleeOfMention(view, file, mention);
  if (!callee || callee.methods.length < 2) return undefined;
  // `value _` is a function without parameters, whatever `apply` methods the value has.
  const name = tokensOf(file).name(tokensOf(file).indexAt(mention.name.start));
  if (mention.eta && callee.methods.some((method) => method.name !== name)) return undefined;
  if (!areMembersOfOneClass(view, callee)) return undefined;
  const around = [...outwardsFrom(positionAt(file, mention.name.start).scope)];
  const isInside = (owner: Definition): boolean =>
    around.some((scope) => scope === owner || (scope.name === owner.name && scope.parent === owner.parent));
  const methods = callee.methods.filter((method) => !isPrivate(method) || isInside(method.owner));
  const isDoubtful = (method: Method): boolean =>
    method.extension !== undefined ||
    method.definition.file.language === 'standard' ||
    (has(method, Modifier.Private | Modifier.Protected) &&
      (has(method, Modifier.Local) ? !!mention.receiver || !around.includes(method.owner) : !isInside(method.owner)));
  return methods.length > 1 && !methods.some(isDoubtful) ? { ...callee, methods } : undefined;
}

/** The arguments of `f(_, 3)`. Those that are placeholders have no type. */
export function liftedArguments(view: View, { file, mention }: Lifted): readonly TypedArgument[] {
  return argumentsOf(view, { file, mention, candidates: [], site: undefined });
}

/** The `A` of `val g: A => B = (f _).andThen(h)`, given the first token of that right side and its `andThen`. */
function declaredInput(view: View, file: SourceFile, first: number, andThen: number): Type | undefined {
  const tokens = tokensOf(file);
  const { scope } = positionAt(file, tokens.start(first));
  let end = tokens.after(andThen + 1);
  while (tokens.kind(end) === Token.Dot && tokens.spelling(end + 1) === 'andThen') end = tokens.after(end + 2);
  const result =
    scope.bodyStart === tokens.start(first) && scope.bodyEnd === tokens.end(end - 1) && headerOf(scope).result;
  const parts = result ? functionParts(resolveType(view, result.text, inHeaderOf(scope))) : undefined;
  return parts?.parameters.length === 1 ? parts.parameters[0] : undefined;
}

/** The alternatives that the author may have meant, by the other arguments or by what is done with the function. */
export function alternativesThatFit(view: View, lifted: Lifted, { methods, site }: Callee): Method[] {
  const { file, mention } = lifted;
  if (!mention.eta) {
    const args = liftedArguments(view, lifted);
    return methods.filter((method) => firstCalledList(method) && isApplicable(view, method, args, site) !== 'no');
  }
  const tokens = tokensOf(file);
  let [from, next] = [tokens.indexAt(mention.start), tokens.indexAt(mention.end)];
  while (tokens.kind(next) === Token.CloseParen && tokens.partner(next) === from - 1)
    [from, next] = [from - 1, next + 1];
  const member = tokens.kind(next) === Token.Dot ? next + 1 : tokens.startsLine(next) ? -1 : next;
  const use = member < 0 ? '' : tokens.spelling(member);
  const isOwn = tokens.kind(from - 1) > Token.CloseText || tokens.startsLine(from);
  const arityOf = (method: Method): number => explicitLists(method)[0]?.parameters.length ?? 0;
  if (isOwn && (use === 'andThen' || use === 'compose')) {
    const unary = methods.filter((method) => arityOf(method) === 1);
    const type = use === 'andThen' ? declaredInput(view, file, from, member) : undefined;
    return type && unary.length > 1 ? chooseAmong(view, unary, [{ type }], site) : unary;
  }
  if (isOwn && (use === 'tupled' || use === 'curried')) return methods.filter((method) => arityOf(method) > 1);
  const { lists } = readArgumentLists(tokens, use === 'apply' ? member + 1 : next, true);
  if (!isOwn || lists.length === 0) return [...methods];
  const args = liftedArguments(view, { ...lifted, mention: { ...mention, lists } });
  const shaped = methods.filter((method) => arityOf(method) === args.length);
  return chooseAmong(view, shaped, args, site);
}
