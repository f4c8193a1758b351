// Compares our erasure of a class's methods with the descriptors in its class file.
import { Access, type ClassFile, type Member } from '../../src/libraries/class-files';
import { encodeName } from '../../src/libraries/jars/file-names';
import { distinct } from '../../src/model/collections';
import { CONSTRUCTOR, type Method, isMacro, showMethod } from '../../src/model/method';
import { type Definition, Modifier, has, isJava, isPrivate, isTemplate, outwardsFrom } from '../../src/model/outline';
import type { Erased } from '../../src/semantics/erasure/erased';
import { declaredMethods, targetNameOf } from '../../src/semantics/methods/declared';
import { erasedParameters, erasedResult } from '../../src/semantics/methods/signatures';
import { methodNamesOf } from '../../src/semantics/methods/sources';
import type { View } from '../../src/semantics/project';

export interface Comparison {
  /** It is `unknown` if our erasure rests on a guess, be that right or wrong, and `absent` if no method has the name. */
  readonly verdict: 'equal' | 'unknown' | 'different' | 'absent';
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

/** The class file of a template, and for an object that of the class beside it. */
export interface ClassFiles {
  readonly own: ClassFile | undefined;
  readonly companion: ClassFile | undefined;
}

const isStatic = ({ access }: Member): boolean => (access & Access.Static) !== 0;

/** The descriptors that a template's methods of a name can have: those of the first place that has any. */
function descriptorFinder(template: Definition, { own, companion }: ClassFiles): (name: string) => string[] {
  const methods = own?.methods() ?? [];
  const written = methods.filter(({ access }) => !(access & Access.Bridge));
  const getters = (file: ClassFile | undefined): Member[] =>
    (file?.fields() ?? []).filter(isStatic).map((field) => ({ ...field, descriptor: `()${field.descriptor}` }));
  const places: (() => readonly Member[])[] = isJava(template.file)
    ? [() => written.filter((method) => isStatic(method) === (template.kind === 'object'))]
    : [
        () => written,
        // Scala marks some abstract methods as bridges.
        () => methods,
        // A member that a specialized or inner class needs gets its owner's name before its own.
        () => written.map((method) => ({ ...method, name: method.name.replace(/^.+?\$\$/, '') })),
        // The case of an enum is a field.
        () => getters(own),
      ];
  // A `@static` member is moved to the class.
  const moved = [...(companion?.methods().filter(isStatic) ?? []), ...getters(companion)];
  return (name) => {
    const isNamed = (member: Member): boolean => member.name === name;
    const found = places.find((place) => place().some(isNamed))?.() ?? [];
    return distinct([...found, ...moved].filter(isNamed).map(({ descriptor }) => withoutHolders(descriptor)));
  };
}

/** The constructor of an inner class takes the outer instance first. */
function mayTakeOuter({ name, owner }: Method): boolean {
  const around = [...outwardsFrom(owner.parent)].filter(isTemplate);
  return name === CONSTRUCTOR && around.some(({ kind }) => kind !== 'object');
}

export function compareMethods(view: View, template: Definition, files: ClassFiles): Comparison[] {
  const methods = [...methodNamesOf(template)].flatMap((name) => declaredMethods(template, name)).filter(hasDescriptor);
  if (methods.length === 0) return [];
  const descriptorsOf = descriptorFinder(template, files);
  const taken = new Set<string>();
  return methods.map((method) => {
    const name = method.name === CONSTRUCTOR ? '<init>' : jvmNameOf(method);
    const [parameters, result] = [erasedParameters(view, method), erasedResult(view, method)];
    const returned = !result ? '?' : result.name === 'scala.Unit' ? 'V' : descriptorOf(result);
    const ours = `(${parameters.map(descriptorOf).join('')})${returned}`;
    const theirs = descriptorsOf(name);
    const fits = (each: string): boolean =>
      each === ours || (mayTakeOuter(method) && each.replace(/^\(L[^;]*;/, '(') === ours);
    // No descriptor may stand for two methods.
    const match = theirs.find((each) => fits(each) && !taken.has(name + each));
    const guess = [...parameters, result].find((type) => type?.guess)?.guess;
    if (match && !guess) taken.add(name + match);
    const describe = (): string =>
      `${files.own?.name ?? template.name}: ${showMethod(method)}: ${method.result?.text ?? ''}\n  ours:   ${ours}` +
      `${guess ? `, guessing ${guess}` : ''}\n  theirs: ${theirs.join(' ') || 'none'}`;
    return { verdict: theirs.length === 0 ? 'absent' : guess ? 'unknown' : match ? 'equal' : 'different', describe };
  });
}

function jvmNameOf(method: Method): string {
  return isJava(method.definition.file) ? method.name : encodeName(targetNameOf(method) ?? method.name);
}
