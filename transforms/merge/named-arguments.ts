// A merged parameter has another name, or none, and shared ones have the names of the first overload.
import type { ArgumentList } from '../../src/model/expression';
import { type Edit, replace } from '../../src/model/fix';
import { commentsIn, isInert } from '../../src/semantics';
import { parameterName, parentheses } from '../support/source';
import type { Adaptation } from './adaptations';
import { rivalOf } from './direct-calls';
import type { Plan } from './plan';
import { keptLists, needsStage, parametersAt } from './shape';
import { type Use, matchedIn } from './uses';

/** The position in its list of the parameter that each argument goes to, if every target agrees. */
function positionsIn(use: Use, list: number): number[] | undefined {
  const [first, ...rest] = use.targets.map((method) =>
    matchedIn(use, method, list)?.map((parameter) => parametersAt(method, list).indexOf(parameter)),
  );
  return rest.every((other) => other?.join() === first?.join()) ? first : undefined;
}

/** Arguments are evaluated as they are written, so they change places only if at most one of them does anything. */
function reordered(
  { view, call: { file } }: Use,
  list: ArgumentList,
  positions: readonly number[],
): Edit[] | undefined {
  const active = list.args.filter(({ value }) => !isInert(view, value));
  const values = positions.map((_, position) => list.args[positions.indexOf(position)]?.value);
  if (active.length > 1 || values.includes(undefined) || commentsIn(file.text, list.start, list.end).length > 0)
    return undefined;
  return [replace(file, list, parentheses(values.map((value) => file.text.slice(value?.start, value?.end))))];
}

function withoutNames(use: Use, list: ArgumentList, positions: readonly number[]): Edit[] | undefined {
  if (positions.some((position, index) => position !== index)) return reordered(use, list, positions);
  return list.args.flatMap(({ name, value }) =>
    name ? replace(use.call.file, { start: name.start, end: value.start }, '') : [],
  );
}

export function namedArguments(plan: Plan, use: Use, index: number): Adaptation[] {
  const { shape } = plan;
  const { file } = use.call;
  const list = use.lists[index];
  const named = list?.args.find(({ name }) => name)?.name;
  if (!list || !named) return [];
  const reason = `names the argument \`${named.text}\``;
  const positions = positionsIn(use, index);
  const isLater = index >= keptLists(shape, shape.first).length;
  const roots = use.targets.flatMap((each) => rivalOf(plan, each)?.method ?? []);
  const staged = isLater ? roots.filter((method) => needsStage(shape, method)) : [];
  if (!positions) return [{ reason }];
  if (staged.length > 0) {
    const keepsNames = staged.length === roots.length && use.targets.every((each) => roots.includes(each));
    return keepsNames ? [] : [{ reason }];
  }
  if (isLater || (index === shape.pivot && shape.slot === undefined))
    return [{ reason, mend: () => withoutNames(use, list, positions) }];
  const merged = index === shape.pivot ? positions.indexOf(shape.slot ?? -1) : -1;
  const mergedName = list.args[merged]?.name?.text;
  // The new name says nothing, so the argument goes by its position where it can.
  const losesName = mergedName !== undefined && mergedName !== plan.parameterName.replaceAll('`', '');
  const unnamed = losesName && positions.slice(0, merged + 1).every((position, at) => position === at) ? merged : -1;
  const moved = losesName && unnamed < 0 ? reordered(use, list, positions) : undefined;
  const edits = list.args.flatMap(({ name, value }, at) => {
    const parameter = parametersAt(shape.first, index)[positions[at] ?? -1];
    const spelling = at === merged || !parameter ? plan.parameterName : parameterName(shape.first, parameter);
    if (name && at <= unnamed) return replace(file, { start: name.start, end: value.start }, '');
    return name && spelling.replaceAll('`', '') !== name.text ? replace(file, name, spelling) : [];
  });
  return edits.length > 0 ? [{ reason, mend: () => moved ?? edits }] : [];
}
