// Java's types as Scala sees them, from descriptors and generic signatures (JVM specification, 4.3 and 4.7.9.1).
import { type LibraryType, type Path, type TypeParameter, Unreadable, packageMember } from '../declarations';
import { decodeName, packageOf } from '../jars/file-names';
import { Access, type NestedClass } from './class-file';

/** What a class file says of the classes that it mentions. */
export interface Mentions {
  readonly nested: ReadonlyMap<string, NestedClass>;
  /** The number of a class's type parameters, for a raw type; 0 if it is not known. */
  readonly arityOf: (binaryName: string) => number;
}

export const ANY = packageMember('scala', 'Any');
const OBJECT = packageMember('java.lang', 'Object');
const ARRAY = packageMember('scala', 'Array');
const PRIMITIVES = new Map(
  Object.entries({
    B: 'Byte',
    C: 'Char',
    D: 'Double',
    F: 'Float',
    I: 'Int',
    J: 'Long',
    S: 'Short',
    Z: 'Boolean',
    V: 'Unit',
  }).map(([letter, name]) => [letter, packageMember('scala', name)]),
);
/** The JVM's limit for the dimensions of an array, which no other nesting reaches. */
const MAX_DEPTH = 255;

export const isObject = (type: LibraryType): boolean => type === OBJECT;

/** The type of an array's elements, without the `with Object` that keeps primitives out. */
export function elementOf(type: LibraryType): LibraryType | undefined {
  const element = type.kind === 'applied' && type.base === ARRAY ? type.args[0] : undefined;
  return element?.kind === 'intersection' ? element.parts[0] : element;
}

export class SignatureReader {
  private at = 0;
  private depth = 0;

  constructor(
    private readonly text: string,
    private readonly mentions: Mentions,
    /** The type parameters in scope, the innermost last. */
    private scope: readonly TypeParameter[],
  ) {}

  classSignature(): { typeParameters: TypeParameter[]; parents: LibraryType[] } {
    const typeParameters = this.typeParameters();
    const parents: LibraryType[] = [];
    while (this.at < this.text.length) parents.push(this.type());
    return { typeParameters, parents };
  }

  methodSignature(): { typeParameters: TypeParameter[]; parameters: LibraryType[]; result: LibraryType } {
    const typeParameters = this.typeParameters();
    if (!this.takes('(')) throw malformed();
    const parameters: LibraryType[] = [];
    while (!this.takes(')')) parameters.push(this.type());
    return { typeParameters, parameters, result: this.type() };
  }

  type(): LibraryType {
    if (++this.depth > MAX_DEPTH + 1) throw malformed();
    const letter = this.text.charAt(this.at++);
    const type =
      letter === 'L'
        ? this.classType()
        : letter === 'T'
          ? this.variable()
          : letter === '['
            ? this.array()
            : PRIMITIVES.get(letter);
    if (!type) throw malformed();
    this.depth--;
    return type;
  }

  private takes(character: string): boolean {
    const isNext = this.text[this.at] === character;
    if (isNext) this.at++;
    return isNext;
  }

  private nameBefore(stops: string): string {
    const start = this.at;
    while (this.at < this.text.length && !stops.includes(this.text.charAt(this.at))) this.at++;
    if (this.at === start || this.at === this.text.length) throw malformed();
    return this.text.slice(start, this.at);
  }

  private typeParameters(): TypeParameter[] {
    const parameters: TypeParameter[] = [];
    if (!this.takes('<')) return parameters;
    while (!this.takes('>')) {
      const name = this.nameBefore(':');
      const parts: LibraryType[] = [];
      // The place of the class is empty if only interfaces bound it.
      while (this.takes(':'))
        if (parts.length > 0 || !':>'.includes(this.text.charAt(this.at))) parts.push(this.type());
      const [first = OBJECT] = parts;
      // Scala lets a primitive stand for a variable that only `Object` bounds.
      const upper = parts.length > 1 ? ({ kind: 'intersection', parts } as const) : isObject(first) ? undefined : first;
      parameters.push({ name, variance: '', parameters: [], upper });
    }
    this.scope = [...this.scope, ...parameters];
    return parameters;
  }

  private variable(): LibraryType {
    const name = this.nameBefore(';');
    this.at++;
    return { kind: 'parameter', name };
  }

  /** Java's `T[]` is never an array of primitives, as Scala's `Array[T]` may be. */
  private array(): LibraryType {
    const element = this.type();
    const isUnbounded =
      element.kind === 'parameter' && !this.scope.findLast(({ name }) => name === element.name)?.upper;
    return {
      kind: 'applied',
      base: ARRAY,
      args: [isUnbounded ? { kind: 'intersection', parts: [element, OBJECT] } : element],
    };
  }

  private classType(): LibraryType {
    let binaryName = this.nameBefore('<.;');
    let type = this.withArguments(this.classNamed(binaryName), binaryName);
    for (let count = 0; this.takes('.'); count++) {
      if (count > MAX_DEPTH) throw malformed();
      const name = this.nameBefore('<.;');
      binaryName += `$${name}`;
      const isStatic = (this.mentions.nested.get(binaryName)?.access ?? 0) & Access.Static;
      type = this.withArguments(
        isStatic ? this.classNamed(binaryName) : { kind: 'projection', prefix: type, name },
        binaryName,
      );
    }
    if (!this.takes(';')) throw malformed();
    return type;
  }

  private withArguments(base: LibraryType, binaryName: string): LibraryType {
    const args: LibraryType[] = [];
    if (this.takes('<')) while (!this.takes('>')) args.push(this.argument());
    else for (let left = this.mentions.arityOf(binaryName); left > 0; left--) args.push({ kind: 'wildcard' });
    return args.length > 0 ? { kind: 'applied', base, args } : base;
  }

  private argument(): LibraryType {
    if (this.takes('*')) return { kind: 'wildcard' };
    if (this.takes('-')) return { kind: 'wildcard', lower: this.type() };
    if (!this.takes('+')) return this.type();
    const upper = this.type();
    return isObject(upper) ? { kind: 'wildcard' } : { kind: 'wildcard', upper };
  }

  private classNamed(binaryName: string): LibraryType {
    return binaryName === 'java/lang/Object' ? OBJECT : this.placeOf(binaryName, 0).type;
  }

  /** A class's type, and the path of the object that has its statics, unless an instance lies on the way to it. */
  private placeOf(binaryName: string, depth: number): { type: LibraryType; statics?: Path } {
    if (depth > MAX_DEPTH) throw malformed();
    const nested = this.mentions.nested.get(binaryName);
    if (!nested) {
      const slash = binaryName.lastIndexOf('/');
      const prefix: Path = { kind: 'package', name: packageOf(binaryName.slice(0, Math.max(0, slash))) };
      return memberOf(prefix, decodeName(binaryName.slice(slash + 1)));
    }
    if (nested.outer === undefined) return { type: { kind: 'unknown' } };
    const outer = this.placeOf(nested.outer, depth + 1);
    if (!(nested.access & Access.Static))
      return { type: { kind: 'projection', prefix: outer.type, name: nested.simpleName } };
    return outer.statics ? memberOf(outer.statics, nested.simpleName) : { type: { kind: 'unknown' } };
  }
}

function memberOf(prefix: Path, name: string): { type: LibraryType; statics: Path } {
  return { type: { kind: 'member', prefix, name }, statics: { kind: 'term', prefix, name } };
}

const malformed = (): Unreadable => new Unreadable('it has a malformed signature');
