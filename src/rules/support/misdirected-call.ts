// A call that shows what a reordered override does.
import type { Parameter } from '../../model/header';
import type { Method } from '../../model/method';
import { enumerate } from '../../model/wording';
import { misplacedNames, namesOf, slotsOf } from '../../semantics';

function sampleFor({ type }: Parameter, index: number): string {
  if (['Int', 'Long', 'Short', 'Byte', 'Double', 'Float', 'BigInt', 'BigDecimal'].includes(type.text))
    return `${index + 1}`;
  if (type.text === 'String') return `"${String.fromCharCode(97 + (index % 26))}"`;
  return type.text === 'Boolean' ? `${index % 2 === 0}` : `arg${index + 1}`;
}

/** Names every argument as the parent does, and says where the values arrive through each static type. */
export function describeMisdirectedCall(method: Method, parent: Method): string {
  const [names, parentNames, slots, parentSlots] = [namesOf(method), namesOf(parent), slotsOf(method), slotsOf(parent)];
  const values = slots.map((slot, index) => (slot ? sampleFor(slot, index) : `arg${index + 1}`));
  const misplaced = misplacedNames(names, parentNames);
  const lists = parent.lists
    .filter(({ kind, parameters }) => kind === 'explicit' || parameters.some(({ name }) => misplaced.includes(name)))
    .map(({ kind, parameters }) => {
      const args = parameters.map((each) => `${each.name && `${each.name} = `}${values[parentSlots.indexOf(each)]}`);
      return `(${kind === 'using' ? 'using ' : ''}${args.join(', ')})`;
    });
  const received = (by: readonly string[]): string =>
    enumerate(misplaced.map((name) => `\`${name} = ${values[by.indexOf(name)]}\``));
  const throughParent = `\`${parent.name}${lists.join('')}\` through the type \`${parent.owner.name}\` runs this body with ${received(names)}`;
  const typeOf = (name: string, by: readonly string[]): string | undefined => slots[by.indexOf(name)]?.type.text;
  const compilesOnOwnType =
    parentNames.every((name) => names.includes(name)) &&
    misplaced.every((name) => typeOf(name, names) === typeOf(name, parentNames));
  return compilesOnOwnType && method.owner.name !== ''
    ? `${throughParent}; through \`${method.owner.name}\`, the same call runs it with ${received(parentNames)}`
    : throughParent;
}
