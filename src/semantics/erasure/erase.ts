// What each version of Scala erases a type to.
import { type Definition, Modifier, type SourceFile, has, isJava } from '../../model/outline';
import type { ClassType, Type } from '../../model/types';
import { headerOf } from '../../syntax/headers';
import { constructorText } from '../../syntax/trees/types';
import { type Position, inHeaderOf } from '../names/binding';
import type { View } from '../project';
import { PRIMITIVES, standardNameOf, standardType } from '../standard/types';
import { ancestorsOf } from '../types/hierarchy';
import { resolveType, upperBoundOf } from '../types/resolve-type';
import { asSeenFrom } from '../types/substitution';
import { eraseArray } from './arrays';
import { eraseIntersection, eraseUnion } from './compounds';
import { type Erased, OBJECT, erasedClass, guessing } from './erased';
import { type Eraser, hiddenBy, isPure } from './eraser';

const MAX_DEPTH = 50;
const ROOTS = new Set([
  'scala.Any',
  'scala.AnyVal',
  'scala.Singleton',
  'scala.Matchable',
  'scala.AnyKind',
  'java.lang.Object',
]);
const BOXES: Readonly<Record<string, string>> = {
  'scala.Int': 'java.lang.Integer',
  'scala.Char': 'java.lang.Character',
  'scala.Unit': 'scala.runtime.BoxedUnit',
};

/** The erasure of a written type. The arguments of an ordinary class do not count, so they are not even parsed. */
export function eraseText(view: View, text: string, position: Position): Erased {
  const constructor = constructorText(text);
  const head = constructor === undefined || constructor === text ? undefined : resolveType(view, constructor, position);
  const body = head?.kind === 'lambda' ? head.body : head;
  const isSettled = body?.kind === 'library' || (body?.kind === 'class' && !argumentsCount(view, body.definition));
  return eraseBy(
    view,
    isErasedByScala3(view, position.scope.file),
    isSettled ? body : resolveType(view, text, position),
  );
}

/** Scala 3 keeps the erasure of a method that Scala 2 compiled, and the other way round. */
function isErasedByScala3({ version }: View, { source: { stub } }: SourceFile): boolean {
  return stub && stub.language !== 'java' ? stub.language === 'scala3' : version === '3';
}

function argumentsCount(view: View, definition: Definition): boolean {
  return ['scala.Array', 'scala.*:'].includes(standardNameOf(definition)) || isValueClass(view, definition);
}

export function isValueClass(view: View, definition: Definition): boolean {
  if (definition.kind !== 'class' || !headerOf(definition).parents[0]?.type.text.includes('AnyVal')) return false;
  const [parent] = ancestorsOf(view, definition).parents;
  // The primitives extend `AnyVal` too, but wrap nothing.
  const wraps = headerOf(definition).lists[0]?.parameters[0] !== undefined;
  return wraps && parent !== undefined && standardNameOf(parent) === 'scala.AnyVal';
}

/** `unwraps` is false inside an array or a compound type, where a value class stays itself. */
export function erase(view: View, type: Type, unwraps: boolean = true): Erased {
  return eraseBy(view, view.version === '3', type, unwraps);
}

function eraseBy(view: View, isScala3: boolean, type: Type, unwraps: boolean = true, depth: number = 0): Erased {
  if (depth > MAX_DEPTH) return guessing(OBJECT, 'that a type whose bounds have no end erases to `Object`');
  const inner = (part: Type, unwrapsPart: boolean = unwraps): Erased =>
    eraseBy(view, isScala3, part, unwrapsPart, depth + 1);
  const eraser: Eraser = { view, isScala3, inner };
  switch (type.kind) {
    case 'class':
      return eraseClass(eraser, type, unwraps);
    case 'abstract':
      return inner(has(type.definition, Modifier.Opaque) ? hiddenBy(view, type) : upperBoundOf(view, type));
    case 'parameter':
    case 'wildcard': {
      const bound = upperBoundOf(view, type);
      const takesFirst = bound.kind === 'intersection' && type.kind === 'parameter' && isJava(type.owner.file);
      return inner(takesFirst ? (bound.parts[0] ?? bound) : bound);
    }
    case 'singleton':
      return inner(type.underlying);
    case 'lambda':
      return inner(type.body);
    case 'intersection':
      return eraseIntersection(eraser, type.parts);
    case 'union':
      return eraseUnion(
        view,
        type.parts.map((part) => inner(part, false)),
      );
    case 'byName':
      return inner(standardType(view, 'scala.Function0'));
    case 'repeated':
      return inner(standardType(view, 'scala.Seq'));
    case 'library':
      if (/^scala\.(?:Context)?Function\d+$/.test(type.name)) return { name: 'scala.runtime.FunctionXXL' };
      return {
        name: type.name,
        guess: `that \`${type.name}\`, which the project does not declare, is a class and no alias`,
      };
    case 'unknown':
      return { name: `?${type.text}`, guess: `that \`${type.text}\` always erases to the same class` };
  }
}

function eraseClass(eraser: Eraser, type: ClassType, unwraps: boolean): Erased {
  const { view, inner } = eraser;
  const name = standardNameOf(type);
  if (ROOTS.has(name) || isPure(type)) return OBJECT;
  if (name === 'scala.Array') return eraseArray(eraser, type.args[0]);
  if (name.startsWith('scala.ContextFunction')) return inner(standardType(view, name.replace('Context', '')));
  if (name === 'scala.*:' || name === 'scala.Tuple' || name === 'scala.NonEmptyTuple') return eraseTuple(eraser, type);
  return unwraps && isValueClass(view, type.definition) ? eraseValueClass(eraser, type) : erasedClass(type.definition);
}

function eraseTuple({ view, inner }: Eraser, type: Type): Erased {
  let size = 0;
  let rest: Type | undefined = type;
  for (; rest?.kind === 'class' && standardNameOf(rest) === 'scala.*:'; size++) rest = rest.args[1];
  const tail = rest && /^scala\.Tuple(\d+)$/.exec(standardNameOf(rest));
  const isClosed = tail || (rest?.kind === 'class' && rest.definition.name === 'EmptyTuple');
  if (!isClosed)
    return guessing(inner(standardType(view, 'scala.Product')), rest && size > 0 ? inner(rest).guess : undefined);
  size += Number(tail?.[1] ?? 0);
  if (size > 22) return { name: 'scala.runtime.TupleXXL' };
  if (tail) return inner(standardType(view, `scala.Tuple${size}`));
  // The compiler counts the elements before `EmptyTuple.type`, but not before its alias; we cannot tell them apart.
  return guessing(
    inner(standardType(view, 'scala.Product')),
    'that a tuple that ends in `EmptyTuple` erases to `Product`',
  );
}

function eraseValueClass({ view, isScala3, inner }: Eraser, type: ClassType): Erased {
  const { definition } = type;
  const field = headerOf(definition).lists[0]?.parameters[0];
  if (!field) return erasedClass(definition);
  const declared = resolveType(view, field.type.text, inHeaderOf(definition));
  const generic = inner(declared);
  // Type arguments count only where the field is a type parameter itself.
  if (declared.kind !== 'parameter') return generic;
  const actual = inner(asSeenFrom(view, declared, type), false);
  if (actual.name === OBJECT.name && isScala3) return guessing(generic, actual.guess);
  return PRIMITIVES.has(actual.name) && !PRIMITIVES.has(generic.name) ? boxed(view, actual) : actual;
}

function boxed(view: View, primitive: Erased): Erased {
  const name = BOXES[primitive.name] ?? primitive.name.replace('scala.', 'java.lang.');
  return name.startsWith('java') ? erase(view, standardType(view, name)) : { name };
}
