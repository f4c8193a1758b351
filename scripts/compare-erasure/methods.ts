// Compares our erasure of a class's methods with the descriptors in its class file.
import { Access, type ClassFile, type Member } from '../../src/libraries/class-files';
import { encodeName } from '../../src/libraries/jars/file-names';
import { CONSTRUCTOR, type Method, isMacro, showMethod } from '../../src/model/method';
import { type Definition, Modifier, has, isJava, isPrivate, isTemplate, outwardsFrom } from '../../src/model/outline';
import type { Erased } from '../../src/semantics/erasure/erased';
import { declaredMethods, targetNameOf } from '../../src/semantics/methods/declared';
import { erasedParameters, erasedResult } from '../../src/semantics/methods/signatures';
import { methodNamesOf } from '../../src/semantics/methods/sources';
import type { View } from '../../src/semantics/project';

export interface Comparison {
  /** It is `unknown` if our erasure rests on a guess, be that right or wrong. */
  readonly verdict: 'equal' | 'unknown' | 'different';
  readonly describe: () => string;
}

const JVM_NAMES: Readonly<Record<string, string>> = {
  'scala.Boolean': 'Z',
  'scala.Byte': 'B',
  'scala.Char': 'C',
  'scala.Short': 'S',
  'scala.Int': 'I',
  'scala.Long': 'J',
  'scala.Float': 'F',
  'scala.Double': 'D',
  'scala.Unit': 'Lscala/runtime/BoxedUnit;',
  'scala.Nothing': 'Lscala/runtime/Nothing$;',
  'scala.Null': 'Lscala/runtime/Null$;',
};

function descriptorOf({ name, element }: Erased): string {
  if (element) return `[${descriptorOf(element)}`;
  return JVM_NAMES[name] ?? `L${name.split('.').map(encodeName).join('/')};`;
}

/** A stub does not tell which file's top-level definitions a class is among. */
const withoutHolders = (descriptor: string): string =>
  descriptor.replace(/[^/;L][^/;]*\$package\$|L[^/;]*\$package\$(?=[^/]*;)/g, 'package$');

function hasDescriptor(method: Method): boolean {
  const isField = isJava(method.definition.file) && method.definition.kind !== 'def';
  return !isField && !isPrivate(method) && !isMacro(method) && !has(method, Modifier.Inline);
}

/** The descriptors of a name that a template's own methods can have. */
function descriptorsIn(members: readonly Member[], template: Definition, name: string): string[] {
  const isStatic = template.kind === 'object';
  return members
    .filter(({ access }) => !isJava(template.file) || isStatic === ((access & Access.Static) !== 0))
    .filter((member) => member.name === name && !(member.access & Access.Bridge))
    .map(({ descriptor }) => withoutHolders(descriptor));
}

/** The constructor of an inner class takes the outer instance first. */
function mayTakeOuter({ name, owner }: Method): boolean {
  const around = [...outwardsFrom(owner.parent)].filter(isTemplate);
  return name === CONSTRUCTOR && around.some(({ kind }) => kind !== 'object');
}

export function compareMethods(view: View, template: Definition, file: ClassFile | undefined): Comparison[] {
  const methods = [...methodNamesOf(template)].flatMap((name) => declaredMethods(template, name)).filter(hasDescriptor);
  if (methods.length === 0) return [];
  // Scala 3 gives the case of an enum, and a `@static` value, a field and no getter.
  const fields = (file?.fields() ?? [])
    .filter(({ access }) => access & Access.Public && !isJava(template.file))
    .map((field) => ({ ...field, access: 0, descriptor: `()${field.descriptor}` }));
  const members = [...(file?.methods() ?? []), ...fields];
  const taken = new Set<string>();
  return methods.map((method) => {
    const name = method.name === CONSTRUCTOR ? '<init>' : jvmNameOf(method);
    const [parameters, result] = [erasedParameters(view, method), erasedResult(view, method)];
    const returned = !result ? '?' : result.name === 'scala.Unit' ? 'V' : descriptorOf(result);
    const ours = `(${parameters.map(descriptorOf).join('')})${returned}`;
    const theirs = descriptorsIn(members, template, name);
    const fits = (each: string): boolean =>
      each === ours || (mayTakeOuter(method) && each.replace(/^\(L[^;]*;/, '(') === ours);
    // No descriptor may stand for two methods.
    const match = theirs.find((each) => fits(each) && !taken.has(name + each));
    const guess = [...parameters, result].find((type) => type?.guess)?.guess;
    if (match && !guess) taken.add(name + match);
    const describe = (): string =>
      `${file?.name ?? template.name}: ${showMethod(method)}: ${method.result?.text ?? ''}\n  ours:   ${ours}` +
      `${guess ? `, guessing ${guess}` : ''}\n  theirs: ${theirs.join(' ') || 'none'}`;
    return { verdict: guess ? 'unknown' : match ? 'equal' : 'different', describe };
  });
}

function jvmNameOf(method: Method): string {
  return isJava(method.definition.file) ? method.name : encodeName(targetNameOf(method) ?? method.name);
}
