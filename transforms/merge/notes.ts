// What a merge costs the callers that the project does not have. Its own are checked, and mended.
import { distinct } from '../../src/model/collections';
import type { Finding } from '../../src/model/finding';
import { isPrivate } from '../../src/model/outline';
import { enumerate, quoteMethod } from '../../src/model/wording';
import { compatibilityNotes } from '../support/separation';
import type { Plan } from './plan';
import { ownParameters } from './shape';

export function notesOn(finding: Finding, plan: Plan): string[] {
  const { view, form, shape, host, rivals, neighbours, variants, parameterName } = plan;
  const stay = finding.rule === 'conversion' ? neighbours.filter(({ owner }) => owner === host).map(quoteMethod) : [];
  const visible = finding.level === 'error' ? [] : shape.methods.filter((method) => !isPrivate(method));
  const lost = distinct(
    visible.flatMap((method) => ownParameters(shape, method).map(({ name }) => `\`${name}\``)),
  ).filter((name) => name.replaceAll('`', '') !== parameterName.replaceAll('`', ''));
  const isScala3 = host.file.scala.versions[0] === '3';
  const hasTuples = variants.some(({ parameters }) => parameters.length > 1);
  const tuples = hasTuples && !isScala3 && neighbours.length === 0;
  const losses = [
    ...(visible.length > 0 && hasTuples && neighbours.length > 0 ? ['pass several arguments but as a tuple'] : []),
    ...(lost.length > 0 ? [`name ${enumerate(lost, 'or')}`] : []),
    ...(visible.length > 0 && (form === 'magnet' || !isScala3) ? ['pass it as a function, as in `xs.map(f)`'] : []),
  ];

  return [
    ...(stay.length > 0 ? [`${enumerate(stay)} cannot be merged, and stay${stay.length > 1 ? '' : 's'}`] : []),
    ...compatibilityNotes(finding, view.project, rivals),
    ...(losses.length > 0 ? [`callers outside this project can no longer ${losses.join(', or ')}`] : []),
    ...(tuples ? ['a call with several arguments now passes a tuple, of which `-Xlint:adapted-args` warns'] : []),
  ];
}
