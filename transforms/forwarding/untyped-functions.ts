// Scala 2.12 infers the parameter types of a function literal only from overloads whose first lists are equally long.
import { firstCalledList, matchArguments, valueTypeOf, shapesOf } from '../../src/semantics/calls/applicability';
import { hasOwnPlaceholder } from '../../src/semantics/calls/inference';
import { parameterType } from '../../src/semantics/methods/signatures';
import type { View } from '../../src/semantics/project';
import { functionParts } from '../../src/semantics/standard/types';
import { parseExpression } from '../../src/syntax/trees/expressions';
import type { Contender } from './plan';
import { type Use, asCalled } from './uses';

function passesUntypedFunction(view: View, { call: { file, mention }, callee }: Use): boolean {
  const list = firstCalledList(asCalled(view, callee));
  const args = mention.lists[0]?.args ?? [];
  const shapes = shapesOf(args);
  const parameters = (list && matchArguments(list, shapes)) ?? [];
  return args.some(({ value }, index) => {
    const parameter = parameters[index];
    if (!parameter || !functionParts(valueTypeOf(parameterType(view, callee, parameter)))) return false;
    const written = parseExpression(file.text, value);
    const expression = written.kind === 'branches' ? (written.results[0] ?? written) : written;
    if (expression.kind === 'lambda') return expression.parameters.some(({ type }) => type === undefined);
    return expression.kind === 'cases' || hasOwnPlaceholder(expression);
  });
}

/** A call that would stop compiling if `keeper` kept its defaults beside the shorter forwarders of the others. */
export function callLosingTypes(
  views: readonly View[],
  keeper: Contender,
  contenders: readonly Contender[],
): Use | undefined {
  const view = views.find(({ version }) => version === '2.12');
  if (!view) return undefined;
  const untypedUses = ({ shortcuts }: Contender): Use[] =>
    shortcuts
      .flatMap(({ listIndex, uses }) => (listIndex === 0 ? uses : []))
      .filter((use) => passesUntypedFunction(view, use));
  const others = contenders.filter((contender) => contender !== keeper).flatMap(untypedUses);
  return untypedUses(keeper).find(({ call: { file, mention } }) =>
    others.some(({ call }) => call.file === file && call.mention.name.start === mention.name.start),
  );
}
