// What a clash is called, what to do about it by hand, and whether any form could mend it.
import type { Finding } from '../../model/finding';
import { CONSTRUCTOR, type Method, isAnonymousGiven, isWritten } from '../../model/method';
import { capitalized } from '../../model/wording';
import { type View, contractOf } from '../../semantics';
import { describeOverloads } from '../support/meeting';
import { methodsIn, showSlot } from './collision-report';
import type { Collision } from './collisions';
import { failedOverrideIn, overridingHeader } from './failed-overrides';

export interface Clash extends Collision {
  readonly isDuplicate: boolean;
}

type Verdict = Pick<Finding, 'message' | 'advice' | 'unfixable'>;

export function verdictOnGivens(count: number, name: string): Verdict {
  return {
    message: `${count} givens have the same generated name, \`${name}\``,
    advice: 'give one of them a name: `given name: Type`',
  };
}

/** The repair of a clash in a JavaScript type, whose overloads are all one JavaScript method. */
function adviceForJavaScript(view: View, methods: readonly Method[]): string | undefined {
  const kinds = methods.map((method) => contractOf(view, method)?.kind);
  const last = methods.findLast(isWritten);
  if (!last || last.name === CONSTRUCTOR || kinds.some((kind) => kind === undefined || kind === 'other'))
    return undefined;
  const name = last.name + capitalized(last.parameters[0]?.name ?? 'other');
  const repair = `give one another Scala name, and keep its name in JavaScript: \`@JSName("${last.name}") def ${name}(...)\``;
  return kinds.every((kind) => kind === 'facade')
    ? repair
    : 'JavaScript cannot tell them apart either: merge them into one method, or rename one';
}

export function verdictOn(view: View, clash: Clash): Verdict {
  const { name, owner, occupants } = clash;
  const methods = methodsIn(clash);
  const [first] = occupants;
  const subject = `${methods.length} ${describeOverloads(owner, name)}`;
  const isResultKnown = occupants.every(({ result }) => result);
  const slot = first ? showSlot(view, first.signature, isResultKnown ? first.result : undefined) : '';
  const message = isResultKnown
    ? `${subject} have the same erasure, \`${slot}\``
    : `${subject} have the same erased parameters, \`${slot}\`, and clash if their results erase alike`;
  if (methods.some(isAnonymousGiven)) return verdictOnGivens(methods.length, name);
  const exported = methods.some((method) => method.exported)
    ? `, or leave it out of the \`export\` with \`${name} as _\``
    : '';
  if (clash.isDuplicate) {
    return {
      message: `\`${name === CONSTRUCTOR ? `new ${owner.name}` : name}\` is defined ${methods.length === 2 ? 'twice' : `${methods.length} times`} with the same parameter types`,
      advice: methods.some(({ origin }) => origin === 'bean')
        ? 'delete the written one, or remove `@BeanProperty` and write all its accessors'
        : `${methods.every(({ origin }) => origin === 'def') ? 'delete or rename' : 'rename'} all but one${exported}`,
      unfixable: 'no call could tell the definitions apart',
    };
  }
  if (methods.some((method) => method.name !== name))
    return { message, advice: 'choose another `@targetName`', unfixable: 'a `@targetName` makes them clash' };
  const failed = failedOverrideIn(view, clash);
  if (failed) {
    return {
      message,
      advice: `write \`${overridingHeader(view, owner, failed)}\`, or give it another name`,
      unfixable:
        'it looks meant to override the inherited method, and keeping the two apart would end dynamic dispatch',
    };
  }
  const forJavaScript = adviceForJavaScript(view, methods);
  if (forJavaScript)
    return { message, advice: forJavaScript, unfixable: 'JavaScript would see a new parameter or a new name' };
  return {
    message,
    advice:
      name === CONSTRUCTOR
        ? 'replace one constructor by a factory method in the companion'
        : `rename one of them${exported}`,
  };
}
