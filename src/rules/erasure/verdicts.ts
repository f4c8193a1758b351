// What a clash is called, what to do about it by hand, and whether any form could mend it.
import { distinct } from '../../model/collections';
import type { Finding } from '../../model/finding';
import { CONSTRUCTOR, type Method, isAnonymousGiven, isWritten } from '../../model/method';
import { isTemplate } from '../../model/outline';
import { capitalized, enumerate } from '../../model/wording';
import { type View, contractOf, headerOf } from '../../semantics';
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
    advice: 'give one of them a name, as in `given name: Type`; of two for the same type, delete one',
  };
}

/** The annotation that keeps a facade's method what it is in JavaScript under another Scala name. */
function namingOf({ name, owner, definition }: Method): string {
  const own = headerOf(definition).annotations.find((each) => /(?:^|\.)JS(?:Name|Global|Import)$/.test(each.name));
  const isComplete = own && (own.name.endsWith('JSImport') ? own.argument.includes(',') : own.argument !== '');
  if (own && isComplete) return `@${own.name}(${own.argument})`;
  const isMember = !own && isTemplate(owner);
  return `@${isMember ? 'JSName' : (own?.name ?? 'JSGlobal')}(${own?.argument ? `${own.argument}, ` : ''}"${name}")`;
}

/** For a clash in which something outside Scala relies on every method. */
function verdictOnContracts(view: View, methods: readonly Method[]): Omit<Verdict, 'message'> | undefined {
  const contracts = methods.flatMap((method) => contractOf(view, method) ?? []);
  const last = methods.findLast(isWritten);
  if (!last || contracts.length < methods.length || last.name === CONSTRUCTOR) return undefined;
  if (contracts.some(({ kind }) => kind === 'other'))
    return {
      advice: 'rename one of them, here and for what calls it from outside Scala',
      unfixable: `each ${enumerate(distinct(contracts.map(({ reason }) => reason)), 'or')}`,
    };
  const unfixable = 'JavaScript would see a new parameter or a new name';
  if (contracts.some(({ kind }) => kind !== 'facade'))
    return { unfixable, advice: 'merge them into one method, or give them different names in Scala and in JavaScript' };
  // Another name would turn `value(x)` into a call of a member.
  const isCallOfValue = last.name === 'apply' && namingOf(last) === '@JSName("apply")';
  if (isCallOfValue || !/^\p{L}/u.test(last.name))
    return { unfixable, advice: 'merge them into one method that takes a union type' };
  const name = last.name + capitalized(last.parameters[0]?.name ?? 'other');
  return {
    unfixable,
    advice: `give one another Scala name, and keep its name in JavaScript: \`${namingOf(last)} def ${name}(...)\``,
  };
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
        ? 'delete the written one, or remove the bean annotation and write all its accessors'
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
  const bound = verdictOnContracts(view, methods);
  if (bound) return { message, ...bound };
  return {
    message,
    advice:
      name === CONSTRUCTOR
        ? 'replace one constructor by a factory method in the companion'
        : `rename one of them${exported}`,
  };
}
