import type { Method } from '../../model/method';
import { headOf } from '../../syntax/bodies/calls';
import { codeOf } from '../../syntax/bodies/code';

const DISPATCHER = /(?:^|\.)(?:\w+Magnet\d*(?:\[|$)|Can\p{Lu}\w*\[)/u;

/** Whether a method only hands its arguments to its magnet or typeclass instance, as the one that merged overloads does. */
export function isMerged({ definition, parameters }: Method): boolean {
  const dispatchers = parameters.filter(({ type }) => DISPATCHER.test(type.text));
  const body = dispatchers.length > 0 ? codeOf(definition).body : undefined;
  const head = body && headOf(body);
  const callee = head?.kind === 'select' && ['run', 'apply'].includes(head.name) ? head.target : head;
  return head !== body && callee?.kind === 'name' && dispatchers.some(({ name }) => name === callee.name);
}
