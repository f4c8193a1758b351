// Where Scala 2 infers a type from a local class, it lists the class's public methods, and cannot name a magnet or a
// typeclass that is as local as the class itself.
import { Decline } from '../../src/model/fix';
import { type Definition, Modifier, has, isTemplate, outwardsFrom } from '../../src/model/outline';
import { headerOf } from '../../src/semantics';
import type { Plan } from './plan';

function mayGiveInferredType(host: Definition, form: Plan['form']): boolean {
  const holder = [...outwardsFrom(host.parent)].find(({ kind }) => kind !== 'block');
  const isValue =
    holder !== undefined && !isTemplate(holder) && holder.bodyStart >= 0 && !has(holder, Modifier.Procedure);
  const isTyped = isValue && headerOf(holder).result !== undefined;
  if (host.kind !== 'anonymous') return host.parent?.kind === 'block' && isValue && !isTyped;
  const isWholeBody = isValue && holder.bodyStart === host.start && holder.bodyEnd === host.end;
  // A magnet can be named there, but not reached by a call through the inferred type.
  return form === 'magnet' ? isWholeBody && !isTyped : !(isWholeBody && isTyped);
}

export function checkLocalHost(host: Definition, form: Plan['form']): void {
  if (host.file.scala.versions[0] !== '3' && mayGiveInferredType(host, form))
    throw new Decline(`Scala 2 may infer a type from this local class, and could not name the ${form} in it`);
}
