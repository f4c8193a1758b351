// The words that the rules on erasure share: what collides, as what, and why.
import { distinct } from '../../model/collections';
import { type Finding, type Label, locateMethod } from '../../model/finding';
import { CONSTRUCTOR, type Method, type MethodOrigin } from '../../model/method';
import { Modifier, has, isCompiled, isStandard, qualifiedName } from '../../model/outline';
import { containsType } from '../../model/types';
import { quoteClass, quoteMethod } from '../../model/wording';
import {
  type Erased,
  type View,
  constructorText,
  eraseText,
  erasedParameters,
  isValueClass,
  lookUpPath,
  parameterType,
  resolveType,
  showErased,
  showType,
  signaturePosition,
  standardNameOf,
} from '../../semantics';
import { labelMethod } from '../rule';
import { describeInherited, placeAmong } from '../support/meeting';
import type { Collision, Occupant } from './collisions';

const MAX_LABELS = 8;

const GENERATED: Partial<Record<MethodOrigin, string>> = {
  apply: 'the `apply` generated for this case class',
  copy: 'the `copy` generated for this case class',
  getter: 'the getter of this value',
  setter: 'the setter of this variable',
  implicitClass: 'the conversion generated for this class',
  bean: 'the accessor for Java that this bean property gets',
  export: 'the method that is exported here',
};

export function methodsIn({ occupants }: Collision): Method[] {
  return distinct(occupants.map(({ alternative }) => alternative.method));
}

/** `add(Seq): Int`. */
export function showSlot(view: View, method: Method, result: Erased | undefined): string {
  const parameters = erasedParameters(view, method).map(showErased).join(', ');
  if (method.name === CONSTRUCTOR) return `new ${method.owner.name}(${parameters})`;
  return `${method.name}(${parameters})${result ? `: ${showErased(result)}` : ''}`;
}

function labelOf(view: View, collision: Collision, { alternative: { method }, signature, result }: Occupant): Label {
  const slot = `\`${showSlot(view, signature, result)}\``;
  if (signature.origin === 'varargs') return labelMethod(method, `the method that \`@varargs\` adds erases to ${slot}`);
  if (signature !== method)
    return labelMethod(
      method,
      `overrides ${quoteMethod(signature)} of ${quoteClass(signature.owner)}, which erases to ${slot}`,
    );
  const subject =
    GENERATED[method.origin] ?? (method.owner === collision.owner ? '' : `inherited from \`${method.owner.name}\`, it`);
  return labelMethod(method, `${subject} erases to ${slot}`.trim());
}

/** Why a written type erases to something that it does not spell. */
function explainType(view: View, method: Method, text: string): string | undefined {
  const position = signaturePosition(method);
  const constructor = constructorText(text);
  const binding = constructor === undefined ? undefined : lookUpPath(view, constructor.split('.'), 'types', position);
  const erased = (): string => `\`${showErased(eraseText(view, text, position))}\``;
  if (binding?.kind === 'typeParameter')
    return `\`${text}\` is a type parameter, which erases to its bound, ${erased()}`;
  if (binding?.kind !== 'definition') return undefined;
  const { definition } = binding;
  if (isValueClass(view, definition)) return `\`${text}\` is a value class, which erases to what it wraps, ${erased()}`;
  if (definition.kind !== 'type' || isStandard(definition.file)) return undefined;
  if (has(definition, Modifier.Opaque))
    return `\`${text}\` is an opaque type, which erases to what it hides, ${erased()}`;
  if (definition.bodyStart < 0) return `\`${text}\` is an abstract type, which erases to its bound, ${erased()}`;
  const meant = resolveType(view, text, position);
  // An alias often has the name of what it stands for.
  const isNamesake =
    meant.kind === 'class' || meant.kind === 'library' ? showType({ ...meant, args: [] }) === definition.name : false;
  if (!isNamesake) return `\`${text}\` is \`${showType(meant)}\``;
  const target = meant.kind === 'class' ? qualifiedName(meant.definition) : meant.kind === 'library' ? meant.name : '';
  return target === constructor ? undefined : `\`${constructor}\` is an alias of \`${target}\``;
}

function explainDifferences(view: View, methods: readonly Method[]): string[] {
  const notes = methods.flatMap((method) =>
    method.parameters.flatMap((parameter, index) => {
      const twins = methods.map((other) => other.parameters[index]);
      if (
        twins.every(
          (twin) =>
            twin?.type.text === parameter.type.text &&
            twin.repeated === parameter.repeated &&
            twin.byName === parameter.byName,
        )
      )
        return [];
      if (method.exported || methods.some(({ origin }) => origin === 'varargs')) return [];
      if (parameter.byName) return 'a by-name parameter erases to `Function0`';
      if (parameter.repeated) return 'a repeated parameter erases to `Seq`';
      const { name, comparedAs = name } = erasedParameters(view, method)[index] ?? {};
      if (comparedAs !== name) return 'Scala 3 compares an array of a value class as an array of what that wraps';
      const explanation = explainType(view, method, parameter.type.text);
      if (explanation) return explanation;
      const type = parameterType(view, method, parameter);
      if (standardNameOf(type) === 'scala.Unit') return 'a parameter of type `Unit` erases to `BoxedUnit`';
      return containsType(type, (part) => 'args' in part && part.args.length > 0)
        ? 'type arguments are erased, so the JVM cannot tell the parameters apart'
        : [];
    }),
  );
  const joinsLists = distinct(methods.map(({ lists }) => Math.max(lists.length, 1))).length > 1;
  return distinct([...notes, ...(joinsLists ? ['all parameter lists are joined into one'] : [])]);
}

/** The parts of a finding that do not depend on its rule. `methods` has the inherited ones last. */
export function describeCollision(
  view: View,
  collision: Collision,
): Pick<Finding, 'version' | 'owner' | 'name' | 'methods' | 'at' | 'labels' | 'notes'> {
  const { owner, name, occupants } = collision;
  const methods = methodsIn(collision);
  const at = placeAmong(owner, methods);
  const shown = [...new Map(occupants.toReversed().map((occupant) => [occupant.alternative, occupant])).values()]
    .reverse()
    .slice(0, MAX_LABELS);
  const isVisible = ({ alternative }: Occupant): boolean => !isCompiled(locateMethod(alternative.method).file);
  const labels = shown.filter(isVisible).map((occupant) => labelOf(view, collision, occupant));
  if (!labels.some(({ file, start }) => file === at.file && start === at.start))
    labels.push({ ...at, message: 'inherits both' });
  const notes = [
    ...describeInherited(shown.filter((occupant) => !isVisible(occupant)).map(({ signature }) => signature)),
    ...explainDifferences(
      view,
      shown.map(({ signature }) => signature),
    ),
    ...(methods.length > shown.length
      ? [`${methods.length - shown.length} more alternatives have these erased parameters`]
      : []),
  ];
  return { version: view.version, owner, name, methods, at, labels, notes };
}
