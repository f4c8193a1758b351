import type { Method } from '../../model/method';

const DISPATCHER = /(?:^|\.)(?:\w+Magnet\d*(?:\[|$)|Can\p{Lu}\w*\[)/u;

/** Whether a method only hands its arguments to its magnet or typeclass instance, as the one that merged overloads does. */
export function isMerged({ definition: { file, bodyStart, bodyEnd }, parameters }: Method): boolean {
  const callee =
    bodyStart < 0 ? undefined : /^(`?.+?`?)(?:\.run|\.apply)?[[(]/.exec(file.text.slice(bodyStart, bodyEnd));
  return parameters.some(({ name, type }) => name === callee?.[1]?.replaceAll('`', '') && DISPATCHER.test(type.text));
}
