// On 2.12 the constructors of a class with a context bound cannot have implicit lists that differ.
import type { Finding } from '../../src/model/finding';
import { Decline, type Edit, replace } from '../../src/model/fix';
import { CONSTRUCTOR, type Method } from '../../src/model/method';
import { declaredMethods, headerOf } from '../../src/semantics';
import { freshName, wordForType } from '../support/names';
import { addImplicits } from './parameters';

interface SpeltOut {
  readonly edits: readonly Edit[];
  /** The parameters that the changed constructors must get before their dummies. */
  readonly evidence: readonly string[];
}

/** Turns `class A[T: Ordering]` into an implicit parameter of each constructor, where that is needed. */
export function spellOutContextBounds({ owner, name }: Finding, changed: readonly Method[]): SpeltOut {
  const { file } = owner;
  const parameters = name === CONSTRUCTOR && file.scala.versions.includes('2.12') ? headerOf(owner).typeParameters : [];
  if (parameters.some(({ viewBounds }) => viewBounds.length > 0))
    throw new Decline('on Scala 2.12, a constructor of a class with a view bound cannot take a dummy');
  const body = file.text.slice(owner.start, owner.end);
  const evidence: string[] = [];
  const edits = parameters.flatMap((parameter) => {
    const [first] = parameter.contextBounds;
    if (!first) return [];
    for (const { text } of parameter.contextBounds) {
      const word = wordForType(text).replace(/^./, (letter) => letter.toLowerCase());
      const isTaken = (candidate: string): boolean =>
        new RegExp(`\\b${candidate}\\b`).test(`${body} ${evidence.join()}`);
      evidence.push(
        `${freshName(isTaken(word) ? word + wordForType(parameter.name) : word, isTaken)}: ${text}[${parameter.name}]`,
      );
    }
    const start = parameter.start + file.text.slice(parameter.start, first.start).replace(/\s*:\s*$/, '').length;
    return replace(file, { start, end: parameter.end }, '');
  });
  const others =
    evidence.length > 0 ? declaredMethods(owner, CONSTRUCTOR).filter((method) => !changed.includes(method)) : [];
  return { edits: [...edits, ...others.flatMap((method) => addImplicits(method, evidence, []))], evidence };
}
