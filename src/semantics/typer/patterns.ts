// The types of a pattern's variables (Scala specification 8.1).
import { type Expression, type Pattern, subpatternsOf } from '../../model/expression';
import type { Snippet } from '../../model/header';
import { explicitLists } from '../../model/method';
import { type Definition, Modifier, type SourceFile, has } from '../../model/outline';
import { ILL_TYPED, type Type, UNKNOWN } from '../../model/types';
import { Application } from '../calls/application';
import { caseClassApply } from '../methods/declared';
import { resultType, valueTypeOf } from '../methods/signatures';
import { positionAt } from '../names/binding';
import type { View } from '../project';
import { standardClass, standardType } from '../standard/types';
import { baseTypeOf } from '../types/base-types';
import { tupleParts } from '../types/functions';
import { derivesFrom } from '../types/hierarchy';
import { resolveType, tupleType } from '../types/resolve-type';
import { mapType } from '../types/substitution';
import { isSubtype } from '../types/subtyping';
import { classNamedBy, methodsOfType, referenceOf, siteOf } from './references';

/** The type of the variable that is declared at an offset, where the pattern matches a `subject`. */
export function typeInPattern(view: View, pattern: Pattern, subject: Type, file: SourceFile, offset: number): Type {
  if (pattern.kind === 'variable' && pattern.name.start === offset)
    return matchedBy(view, pattern.inner, subject, file);
  const parts = subpatternsOf(pattern);
  const index = parts.findIndex(({ start, end }) => start <= offset && offset < end);
  const part = parts[index];
  if (!part) return UNKNOWN;
  const type = pattern.kind === 'variable' ? subject : (partTypes(view, pattern, subject)[index] ?? UNKNOWN);
  return typeInPattern(view, part, type, file, offset);
}

/** The type of a `val` that a pattern defines. One that is written there is its type, and not a test. */
export function typeInDefinition(view: View, pattern: Pattern, value: Type, { file, nameStart }: Definition): Type {
  const written = (each: Pattern): Snippet[] =>
    each.kind === 'variable' && each.name.start === nameStart && each.inner?.kind === 'typed'
      ? [each.inner.type]
      : subpatternsOf(each).flatMap(written);
  const [type] = written(pattern);
  return type ? typeInTest(view, type, file, () => UNKNOWN) : typeInPattern(view, pattern, value, file, nameStart);
}

/** The type of `x` in `x: T`. It is a `T`, and what it was known to be before. */
export function typeInTest(view: View, text: Snippet, file: SourceFile, subject: () => Type): Type {
  // A lower-case name in it is a type variable.
  const isVariable = (part: Type): boolean => part.kind === 'library' && /^\p{Ll}[^.]*$/u.test(part.name);
  const tested = mapType(resolveType(view, text.text, positionAt(file, text.start)), (part) =>
    isVariable(part) ? UNKNOWN : part,
  );
  if (tested.kind !== 'class' || has(tested.definition, Modifier.Final)) return tested;
  const known = subject();
  if (known.kind !== 'class' || derivesFrom(view, tested.definition, known.definition)) return tested;
  if (isSubtype(view, known, tested) === 'yes') return known;
  return { kind: 'intersection', parts: [known, tested], refinement: '' };
}

/** The type of what a pattern has matched. */
function matchedBy(view: View, pattern: Pattern | undefined, subject: Type, file: SourceFile): Type {
  if (pattern?.kind === 'typed') return typeInTest(view, pattern.type, file, () => subject);
  if (pattern?.kind === 'rest') return standardType(view, 'scala.Seq', [subject]);
  if (pattern?.kind === 'tuple') return tupleType(view, partTypes(view, pattern, subject));
  if (pattern?.kind === 'extractor') return extraction(view, pattern.path, subject)?.input ?? UNKNOWN;
  // Versions differ in whether such a pattern narrows the type.
  return pattern?.kind === 'stable' || (pattern?.kind === 'other' && pattern.parts.length > 0) ? UNKNOWN : subject;
}

function partTypes(view: View, pattern: Pattern, subject: Type): readonly Type[] {
  if (pattern.kind === 'tuple') {
    const tuple = standardClass(view, `scala.Tuple${pattern.parts.length}`);
    const base = tuple && baseTypeOf(view, subject, tuple);
    return base?.args ?? pattern.parts.map(() => (subject === ILL_TYPED ? subject : UNKNOWN));
  }
  if (pattern.kind !== 'extractor') return [];
  const { outputs = [], repeats } = extraction(view, pattern.path, subject) ?? {};
  const [only, second] = outputs;
  if (repeats) return pattern.parts.map((_, index) => outputs[Math.min(index, outputs.length - 1)] ?? UNKNOWN);
  return only && !second && pattern.parts.length > 1 ? productParts(view, only) : outputs;
}

interface Extraction {
  readonly input: Type;
  readonly outputs: readonly Type[];
  /** Whether the last output stands for any number of parts. */
  readonly repeats: boolean;
}

function extraction(view: View, path: Expression, subject: Type): Extraction | undefined {
  const reference = referenceOf(view, path);
  if (reference.kind !== 'value') return undefined;
  const site = reference.type;
  const [unapply, other] = ['unapply', 'unapplySeq'].flatMap((name) => methodsOfType(view, site, name));
  const created = !unapply && reference.binding && classNamedBy(reference.binding);
  const method = created ? caseClassApply(created) : unapply;
  const [first] = method?.parameters ?? [];
  if (!method || other || (created && !has(created, Modifier.Case))) return undefined;
  const application = new Application(view, { method, site: created ? siteOf(reference.binding) : site });
  const input = created ? application.resultPattern() : first ? application.typeOfParameter(first) : UNKNOWN;
  const { variables } = application;
  const narrowed =
    input.kind === 'class' && subject.kind === 'class' ? baseTypeOf(view, input, subject.definition) : undefined;
  if (narrowed && subject.kind === 'class')
    narrowed.args.forEach((arg, index) => variables.constrain(subject.args[index] ?? UNKNOWN, arg));
  else variables.constrain(subject, input);
  const solved = (type: Type): Type =>
    variables.hasSolution(type)
      ? variables.solve(type)
      : mapType(type, (part) =>
          variables.isVariable(part) && !variables.hasSolution(part) ? UNKNOWN : variables.solve(part),
        );
  const matched = isSubtype(view, subject, solved(input)) === 'yes' ? subject : solved(input);
  if (created) {
    const parameters = explicitLists(method)[0]?.parameters ?? [];
    const outputs = parameters.map((parameter) => solved(valueTypeOf(application.typeOfParameter(parameter))));
    return { input: matched, outputs, repeats: parameters.at(-1)?.repeated ?? false };
  }
  const result = solved(application.resultPattern());
  const value = typeOfMember(view, result, 'get') ?? result;
  if (method.name === 'unapply') return { input: matched, outputs: [value], repeats: false };
  const parts = tupleParts(value) ?? [value];
  return {
    input: matched,
    outputs: [...parts.slice(0, -1), typeOfMember(view, parts.at(-1) ?? UNKNOWN, 'apply') ?? UNKNOWN],
    repeats: true,
  };
}

function typeOfMember(view: View, site: Type, name: string): Type | undefined {
  const [method, other] = methodsOfType(view, site, name);
  return method && !other ? (resultType(view, method, site) ?? UNKNOWN) : undefined;
}

function productParts(view: View, product: Type): Type[] {
  const parts: Type[] = [];
  for (let part; (part = typeOfMember(view, product, `_${parts.length + 1}`));) parts.push(part);
  return parts;
}
