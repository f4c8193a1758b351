// A call whose overload is known can name its conversion or instance, and pass that what it passed the overload.
import type { ArgumentList } from '../../src/model/expression';
import { type Edit, insert, replace } from '../../src/model/fix';
import type { Method } from '../../src/model/method';
import { acceptedType, headerOf, holdsFunction, positionOf } from '../../src/semantics';
import { allEdits } from '../support/attempts';
import { relocateExpression, relocateType } from '../support/relocation';
import { sourceName } from '../support/source';
import { type Adaptation, byHandIn } from './adaptations';
import { rivalOf } from './direct-calls';
import type { Plan } from './plan';
import { implicitLists, ownParameters, ownTypeParameters } from './shape';
import { type Use, matchedIn } from './uses';

/** The companion of the magnet or typeclass, as the call has to spell it. */
function pathAt({ host, home, typeName }: Plan, { view, call }: Use): string | undefined {
  if (!host.parent || !(home.isCompanion || host.kind === 'object')) return undefined;
  const move = { view, from: { scope: host.parent, offset: host.start }, to: positionOf(call), redeclared: [] };
  return `${(home.isCompanion ? relocateType : relocateExpression)(move, sourceName(host))}.${typeName}`;
}

/** The implicit arguments of a call that go to its conversion or instance. */
const byHand = ({ shape }: Plan, use: Use, target: Method): ArgumentList | undefined =>
  shape.sharesImplicits ? undefined : byHandIn(use, target);

/** `f(x)(order)` becomes `f(FMagnet.fromX(x)(order))`. */
function convert(plan: Plan, use: Use, target: Method, conversion: string): Edit[] | undefined {
  const { shape, host } = plan;
  const { lists } = use;
  const { file, typeArguments } = use.call;
  const [list, implicits] = [lists[shape.pivot], byHand(plan, use, target)];
  const [own] = ownParameters(shape, target);
  const index = own ? (matchedIn(use, target, shape.pivot)?.indexOf(own) ?? -1) : -1;
  const isWhole = shape.slot === undefined;
  const span = isWhole ? list : list?.args[index]?.value;
  const keepsOrder =
    !implicits ||
    (lists.indexOf(implicits) === shape.pivot + 1 && (isWhole || index === (list?.args.length ?? 0) - 1)) ||
    implicits.args.every(({ value }) => value.kind === 'name' || value.kind === 'select');
  const takesTypes =
    ownTypeParameters(shape, target).length === target.typeParameters.length &&
    headerOf(host).typeParameters.length === 0;
  if (!span || list?.style !== 'parens' || !keepsOrder || (typeArguments && !takesTypes)) return undefined;
  const moved = [typeArguments, implicits].map((each) => (each ? file.text.slice(each.start, each.end) : ''));
  const isTuple = isWhole && list.args.length > 1;
  // Nothing outside the conversion decides its type parameters, so a function literal may get no types from them.
  const isOpen = target.typeParameters.length > 0 && !typeArguments;
  if (isOpen && ownParameters(shape, target).some((each) => holdsFunction(acceptedType(use.view, target, each))))
    return undefined;
  const [open, close] = isWhole && !isTuple ? ['', ''] : ['(', ')'];
  return [
    insert(file, span.start, `${isWhole ? '(' : ''}${conversion}${moved[0]}${open}`),
    insert(file, span.end, `${close}${moved[1]}${isWhole ? ')' : ''}`),
    ...[typeArguments, implicits].flatMap((each) => (each ? replace(file, each, '') : [])),
  ];
}

/** `f(x)(order)` becomes `f(x)(CanF.forX(order))`. */
function instantiate(plan: Plan, use: Use, target: Method, instance: string): Edit[] | undefined {
  const { file, typeArguments } = use.call;
  const list = byHand(plan, use, target);
  if (!list || typeArguments) return undefined;
  const keyword = list.using ? 'using ' : '';
  return [insert(file, list.start, `(${keyword}${instance}`), insert(file, list.end, ')')];
}

/** Makes all adaptations of a call at once, if those that have no mend of their own are about the choice of an overload. */
export function chooseByHand(plan: Plan, use: Use, adaptations: readonly Adaptation[]): Edit[] | undefined {
  const { shape, renamed, results, style, form } = plan;
  const [target, other] = use.targets;
  const root = rivalOf(plan, target)?.method;
  const args = use.lists[shape.pivot]?.args ?? [];
  if (!target || other || !root || results.unknown || shape.isCurried) return undefined;
  const implicits = byHand(plan, use, target);
  const isComplete = shape.slot !== undefined || args.length === ownParameters(shape, target).length;
  const hasPlaceholder = args.some(({ value }) => value.kind === 'placeholder');
  const fitsClause =
    !implicits ||
    (implicits.style === 'parens' &&
      (implicits.using || !style.givens) &&
      !implicits.args.some(({ name }) => name) &&
      implicitLists(target).length === 1);
  const path = isComplete && !hasPlaceholder && fitsClause ? pathAt(plan, use) : undefined;
  const name = `${path}.${plan.casePrefix}${renamed.get(root)?.suffix}`;
  const choice = path && (form === 'magnet' ? convert : instantiate)(plan, use, target, name);
  const rest = adaptations.filter(({ isAboutChoice }) => !isAboutChoice).map(({ mend }) => mend?.());
  return choice ? allEdits([...rest, choice]) : undefined;
}
