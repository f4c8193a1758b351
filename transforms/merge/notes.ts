// What a merge costs the callers that the project does not have. Its own are checked, and mended.
import { distinct } from '../../src/model/collections';
import { isWritten } from '../../src/model/method';
import { isVisibleOutside } from '../../src/model/outline';
import { type Type, containsType, partsOf } from '../../src/model/types';
import { enumerate, quoteMethod, quoteNames } from '../../src/model/wording';
import { standardNameOf, standardType, widensTo } from '../../src/semantics';
import { compatibilityNotes } from '../support/separation';
import type { Plan } from './plan';

/** What a call that compiled can no longer do, after "can no longer". */
function lossesOf({ form, view, shape, host, neighbours, variants, parameterName }: Plan): string[] {
  const visible = variants.filter(({ method }) => isVisibleOutside(method.definition));
  const own = visible.flatMap(({ parameters }) => parameters);
  const names = distinct(own.map(({ name }) => name)).filter((name) => name !== parameterName.replaceAll('`', ''));
  const tuples = visible.filter(({ parameters }) => parameters.length > 1);
  const isWide = (type: Type): boolean => widensTo(standardType(view, 'scala.Int'), type);
  const isFunction = (type: Type): boolean => /Function\d*$/.test(standardNameOf(type));
  const takesFunctions = !shape.passing.repeated && visible.some(({ type }) => containsType(type, isFunction));
  const liftsNoMore = visible.length > 0 && (form === 'magnet' || host.file.scala.versions[0] !== '3');
  return [
    takesFunctions && 'leave out the types of a lambda',
    tuples.length > 0 && neighbours.length > 0 && 'pass several arguments but as a tuple',
    tuples.some(({ type }) => partsOf(type).some(isWide)) && 'pass a narrower number among several arguments',
    names.length > 0 && `name ${quoteNames(names, 'or')}`,
    liftsNoMore && 'pass the method as a function, as in `xs.map(f)`',
  ].filter((loss) => loss !== false);
}

export function notesOn(plan: Plan): string[] {
  const { finding, view, host, rivals, neighbours, variants } = plan;
  const left = finding.rule === 'conversion' ? neighbours.filter((each) => each.owner === host && isWritten(each)) : [];
  const stay = left.map(quoteMethod);
  // Code that did not compile has no callers elsewhere.
  const losses = finding.level === 'error' ? [] : lossesOf(plan);
  const isTupled =
    host.file.scala.versions[0] !== '3' &&
    neighbours.length === 0 &&
    variants.some(({ parameters }) => parameters.length > 1);
  return [
    ...(stay.length > 0 ? [`${enumerate(stay)} cannot be merged, and stay${stay.length > 1 ? '' : 's'}`] : []),
    ...compatibilityNotes(finding, view.project, rivals),
    ...(losses.length > 0 ? [`callers outside this project can no longer ${losses.join('; ')}`] : []),
    ...(isTupled ? ['a call with several arguments now passes a tuple, of which `-Xlint:adapted-args` warns'] : []),
  ];
}
