// A default that no call can reach is dead whatever the types of the arguments, so those need not be worked out.
import type { Fix } from '../../model/fix';
import { type Method, isVariadic } from '../../model/method';
import { type View, deadDefaultsOf } from '../../semantics';

/**
 * Whether a fix does nothing but delete such defaults. They still count for which alternative is more specific, but
 * between methods of different lengths that matters only where a call has no arguments, or one of them takes any number.
 */
export function deletesDeadDefaultsOnly(view: View, { edits }: Fix, group: readonly Method[]): boolean {
  if (group.some(isVariadic)) return false;
  return edits.every(({ file, start, end, text }) => {
    const isDeadIn = (method: Method): boolean => {
      const parameter = method.parameters.find((each) => each.type.end <= start && end <= each.end);
      if (!parameter || method.definition.file !== file) return false;
      const { parameters, guesses } = deadDefaultsOf(view, method);
      return guesses.length === 0 && parameters.includes(parameter);
    };
    return text === '' && group.some(isDeadIn);
  });
}
