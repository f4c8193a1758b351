// On 2.12 the constructors of a class with a context bound cannot have implicit lists that differ.
import { textOf } from '../../src/model/expression';
import type { Finding } from '../../src/model/finding';
import { Decline, type Edit } from '../../src/model/fix';
import { CONSTRUCTOR, type Method } from '../../src/model/method';
import { declaredMethods, headerOf } from '../../src/semantics';
import { Names, valueNameFor, wordForType, wordsIn } from '../support/names';
import { endWithoutEvidence, removeTail } from '../support/removal';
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
  const names = new Names(wordsIn(parameters.length > 0 ? textOf(owner) : ''));
  const evidence: string[] = [];
  const edits = parameters.flatMap((parameter) => {
    for (const { text } of parameter.contextBounds) {
      const word = valueNameFor(text, 'evidence');
      evidence.push(`${names.take(word, word + wordForType(parameter.name))}: ${text}[${parameter.name}]`);
    }
    return parameter.contextBounds.length > 0 ? removeTail(file, parameter, endWithoutEvidence(file, parameter)) : [];
  });
  const others =
    evidence.length > 0 ? declaredMethods(owner, CONSTRUCTOR).filter((method) => !changed.includes(method)) : [];
  return { edits: [...edits, ...others.flatMap((method) => addImplicits(method, evidence, []))], evidence };
}
