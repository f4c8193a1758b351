// The names of a scope's methods, with the accessors of its class parameters, which only its header shows.
import { NONE } from '../../model/collections';
import { type Definition, Modifier, has, perDefinition } from '../../model/outline';
import { headerOf, mayDeclareInHeader } from '../../syntax/headers';
import { type MethodTable, methodTableOf } from '../methods/sources';

export function accessorNamesOf(owner: Definition): readonly string[] {
  const isCase = has(owner, Modifier.Case);
  const mayHaveAny = isCase || mayDeclareInHeader(owner, 'val') || mayDeclareInHeader(owner, 'var');
  if (!mayHaveAny || (owner.kind !== 'class' && owner.kind !== 'trait')) return NONE;
  return headerOf(owner).lists.flatMap(({ parameters }, index) =>
    parameters.flatMap((parameter) => {
      if (has(parameter, Modifier.Var)) return [parameter.name, `${parameter.name}_=`];
      return has(parameter, Modifier.Val) || (isCase && index === 0) ? parameter.name : [];
    }),
  );
}

/** The name of an accessor is there with no sources. */
export const memberTableOf = perDefinition((owner: Definition): MethodTable => {
  const accessors = accessorNamesOf(owner);
  if (accessors.length === 0) return methodTableOf(owner);
  const table = new Map(methodTableOf(owner));
  for (const name of accessors) table.set(name, NONE);
  return table;
});
