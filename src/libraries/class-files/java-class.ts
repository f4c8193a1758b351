// What Scala sees of a Java class: a class or trait, and beside it an object with the statics.
import {
  type CompiledUnit,
  type Declaration,
  type LibraryModifier,
  type LibraryType,
  type MethodDeclaration,
  type TypeParameter,
  Unreadable,
  type ValueDeclaration,
} from '../declarations';
import { packageOf } from '../jars/file-names';
import { Access, type ClassFile, type Member, readClassFile } from './class-file';
import { ANY, type Mentions, SignatureReader, elementOf, isObject } from './signatures';

/** Where the other classes are that a class needs. Both take a binary name, such as `java/util/Map$Entry`. */
export interface ClassSource {
  /** Asked for the nested classes. One that is missing is left out. */
  readonly bytesOf: (binaryName: string) => Uint8Array | undefined;
  /** The number of type parameters. Without it, a raw type gets no wildcards. */
  readonly arityOf?: (binaryName: string) => number;
}

const MAX_NESTING = 32;

/** A top-level class with all that is nested in it. Any other class declares nothing. */
export function readJavaClass(file: ClassFile, source: ClassSource): CompiledUnit {
  const slash = file.name.lastIndexOf('/');
  const packageName = packageOf(file.name.slice(0, Math.max(0, slash)));
  const name = file.name.slice(slash + 1);
  const declares =
    file.declaredIn === 'classFile' && !name.includes('-') && !isHidden(file) && !file.nestedClasses().has(file.name);
  const declarations = declares ? new JavaClassReader(source, packageName).read(file, name, file.access, [], 0) : [];
  return { packageName, language: 'java', declarations };
}

/** The number of type parameters that a class declares. */
export function arityOfClass({ signature }: ClassFile): number {
  if (!signature?.startsWith('<')) return 0;
  return new SignatureReader(signature, { nested: new Map(), arityOf: () => 0 }, []).classSignature().typeParameters
    .length;
}

const isHidden = ({ access }: { access: number }): boolean => (access & Access.Synthetic) !== 0;

/** What the members of one class are read with. */
interface Owner {
  readonly file: ClassFile;
  readonly mentions: Mentions;
  readonly scope: readonly TypeParameter[];
  /** How many parameters the compiler puts before a constructor's own: an outer instance, or an enum's name and number. */
  readonly addedParameters: number;
}

class JavaClassReader {
  constructor(
    private readonly source: ClassSource,
    private readonly packageName: string,
  ) {}

  read(file: ClassFile, name: string, access: number, outer: readonly TypeParameter[], depth: number): Declaration[] {
    if (depth > MAX_NESTING) throw new Unreadable('its classes are nested too deeply');
    const mentions: Mentions = { nested: file.nestedClasses(), arityOf: this.source.arityOf ?? (() => 0) };
    const signature = file.signature ?? file.parents.map((parent) => `L${parent};`).join('');
    const { typeParameters, parents } = new SignatureReader(signature, mentions, outer).classSignature();
    const addedParameters = access & Access.Enum ? 2 : depth > 0 && !(access & Access.Static) ? 1 : 0;
    const owner: Owner = { file, mentions, scope: [...outer, ...typeParameters], addedParameters };
    const { members, statics } = this.members(owner, depth);
    const kind = access & Access.Interface ? 'trait' : 'class';
    const isSealed = file.isSealed || (access & (Access.Enum | Access.Final)) === Access.Enum;
    const template = { kind, name, ...this.modifiers(access, isSealed), typeParameters, parents, members } as const;
    if (statics.length === 0) return [template];
    const visibility = this.modifiers(access & ~(Access.Final | Access.Abstract));
    return [template, { kind: 'object', name, ...visibility, typeParameters: [], parents: [], members: statics }];
  }

  private members(owner: Owner, depth: number): { members: Declaration[]; statics: Declaration[] } {
    const members: Declaration[] = [];
    const statics: Declaration[] = [];
    const placeFor = ({ access }: { access: number }): Declaration[] => (access & Access.Static ? statics : members);
    const { file, mentions, scope } = owner;
    for (const field of file.fields())
      if (!isHidden(field) && !(field.access & Access.Private)) placeFor(field).push(this.field(field, owner));
    for (const method of file.methods()) {
      if (isHidden(method) || method.access & Access.Bridge || method.name === '<clinit>') continue;
      if (!(method.access & Access.Private) || method.name === '<init>')
        placeFor(method).push(this.method(method, owner));
    }
    for (const [binaryName, nested] of mentions.nested) {
      // The names must agree, so that no class can be a member of two, or of itself.
      if (nested.outer !== file.name || binaryName !== `${file.name}$${nested.simpleName}` || isHidden(nested))
        continue;
      const bytes = this.source.bytesOf(binaryName);
      const inner = bytes && readClassFile(bytes);
      if (inner?.name === binaryName)
        placeFor(nested).push(...this.read(inner, nested.simpleName, nested.access, scope, depth + 1));
    }
    return { members, statics };
  }

  private field({ name, access, descriptor, signature }: Member, { mentions, scope }: Owner): ValueDeclaration {
    const type = new SignatureReader(signature ?? descriptor, mentions, scope).type();
    return { kind: access & Access.Final ? 'val' : 'var', name, ...this.modifiers(access & ~Access.Final), type };
  }

  private method(member: Member, { file, mentions, scope, addedParameters }: Owner): MethodDeclaration {
    const { access, descriptor, signature, parameterNames = [] } = member;
    const read = new SignatureReader(signature ?? descriptor, mentions, scope).methodSignature();
    const isConstructor = member.name === '<init>';
    // A signature has only the parameters that were written. A descriptor and the names have the added ones too.
    const types = read.parameters.slice(isConstructor && signature === undefined ? addedParameters : 0);
    const names =
      parameterNames.length >= types.length ? parameterNames.slice(parameterNames.length - types.length) : [];
    // Scala passes anything for Java's `Object`.
    const lenient = (type: LibraryType): LibraryType => (isObject(type) && file.parents.length > 0 ? ANY : type);
    const parameters = types.map((type, index) => {
      const element = access & Access.Varargs && index === types.length - 1 ? elementOf(type) : undefined;
      const name = names[index] ?? `x$${index + 1}`;
      return { name, type: lenient(element ?? type), isRepeated: element !== undefined, hasDefault: false };
    });
    return {
      kind: 'def',
      name: isConstructor ? 'this' : member.name,
      ...this.modifiers(access),
      typeParameters: read.typeParameters,
      lists: [{ keyword: '', parameters }],
      result: read.result,
    };
  }

  private modifiers(access: number, isSealed: boolean = false): Pick<Declaration, 'modifiers' | 'within'> {
    const isDefault = !(access & (Access.Public | Access.Protected | Access.Private));
    const modifiers: LibraryModifier[] = [];
    // Scala has no way to name the package without a name, so its members pass for public.
    const within =
      isDefault && this.packageName ? this.packageName.slice(this.packageName.lastIndexOf('.') + 1) : undefined;
    if (access & Access.Private || within !== undefined) modifiers.push('private');
    if (access & Access.Protected) modifiers.push('protected');
    if (access & Access.Final) modifiers.push('final');
    if (isSealed) modifiers.push('sealed');
    if (access & Access.Abstract && !(access & Access.Interface)) modifiers.push('abstract');
    return within === undefined ? { modifiers } : { modifiers, within };
  }
}
