// The types that a function literal can have.
import { distinct } from '../../model/collections';
import { CONSTRUCTOR, type Method, isAbstract } from '../../model/method';
import { type Definition, Modifier, has, isJava } from '../../model/outline';
import { ANYTHING, type Type, UNKNOWN, containsType } from '../../model/types';
import { headerOf } from '../../syntax/headers';
import { alternativesOf, methodsOf } from '../methods/alternatives';
import { parameterType, resultType } from '../methods/signatures';
import { membersOf } from '../names/declarations';
import { isRootClass } from '../names/members';
import { type View, perView } from '../project';
import { functionParts, standardNameOf, standardType } from '../standard/types';
import { ancestorsOf, isFullyKnown } from './hierarchy';

export interface Signature {
  readonly parameters: readonly Type[];
  readonly result: Type;
}

export function functionType(view: View, { parameters, result }: Signature): Type {
  return standardType(view, `scala.Function${parameters.length}`, [...parameters, result]);
}

/** The one abstract method of a class that a function literal can implement (Scala specification 6.26.2). */
const soleAbstractMethodOf = perView((view, template: Definition): Method | null => {
  const isAbstractClass = template.kind === 'trait' || has(template, Modifier.Abstract);
  if (!isAbstractClass || has(template, Modifier.Sealed | Modifier.Final)) return null;
  const constructors = alternativesOf(view, template, CONSTRUCTOR);
  if (constructors.length > 0 && constructors.every(({ method }) => method.parameters.length > 0)) return null;
  const classes = ancestorsOf(view, template).classes.filter((each) => !isRootClass(each));
  const names = classes.flatMap((each) =>
    membersOf(each).flatMap(({ kind, bodyStart, name }) =>
      bodyStart < 0 && (kind === 'def' || kind === 'val') ? name : [],
    ),
  );
  const open = distinct(names).flatMap((name) =>
    alternativesOf(view, template, name).filter((each) => methodsOf(each).every(isAbstract)),
  );
  const [only, other] = open.map(({ method }) => method);
  return only && !other && only.typeParameters.length === 0 && only.lists.length === 1 ? only : null;
});

/** What a function literal must take and give to have a type: a function, a partial one, or a class with one abstract method. */
export function signatureOf(view: View, type: Type): Signature | undefined {
  if (type.kind !== 'class') return undefined;
  const parts = functionParts(type);
  if (parts) return parts;
  const [input = UNKNOWN, result = UNKNOWN] = type.args;
  if (isPartialFunction(type)) return { parameters: [input], result };
  const method = soleAbstractMethodOf(view, type.definition);
  if (!method) return undefined;
  // A literal for a `Consumer[? super A]` is a `Consumer[A]`.
  const site = {
    ...type,
    args: type.args.map((arg) => (arg.kind === 'wildcard' ? (arg.lower ?? arg.upper ?? arg) : arg)),
  };
  return {
    parameters: method.parameters.map((parameter) => parameterType(view, method, parameter, site)),
    result: resultType(view, method, site) ?? UNKNOWN,
  };
}

export const isPartialFunction = (type: Type): boolean => standardNameOf(type) === 'scala.PartialFunction';

/** A class with one abstract method, other than the types of functions. */
export const isSamType = (view: View, type: Type): boolean =>
  !functionParts(type) && !isPartialFunction(type) && signatureOf(view, type) !== undefined;

/** Whether what is out of sight could make a type one that a function literal can have. */
export function mayBeFunction(view: View, type: Type): boolean {
  if (type.kind !== 'class') return type.kind !== 'parameter' && type !== ANYTHING;
  const { definition } = type;
  const lacksSignatures =
    isJava(definition.file) &&
    definition.kind === 'trait' &&
    definition.children.some((each) => each.kind === 'def' && !headerOf(each).result);
  return lacksSignatures || (!isFullyKnown(view, type) && !has(definition, Modifier.Final | Modifier.Case));
}

export function tupleParts(type: Type): readonly Type[] | undefined {
  return type.kind === 'class' && /^scala\.Tuple\d+$/.test(standardNameOf(type)) ? type.args : undefined;
}

export const holdsFunction = (type: Type): boolean => containsType(type, (part) => functionParts(part) !== undefined);
