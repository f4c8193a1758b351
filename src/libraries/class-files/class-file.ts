// The parts of a class file that declare something, as chapter 4 of the JVM specification defines them.
import { Unreadable } from '../declarations';
import { ConstantPool } from './constant-pool';
import { Cursor } from './cursor';

export enum Access {
  Public = 0x1,
  Private = 0x2,
  Protected = 0x4,
  Static = 0x8,
  Final = 0x10,
  /** Of a method. */
  Bridge = 0x40,
  /** Of a method. */
  Varargs = 0x80,
  Interface = 0x200,
  Abstract = 0x400,
  Synthetic = 0x1000,
  Enum = 0x4000,
}

export interface Member {
  /** As the JVM has it: `<init>`, `$plus`. */
  readonly name: string;
  readonly access: number;
  /** `(ILjava/lang/String;)V`. */
  readonly descriptor: string;
  /** Like the descriptor, but generic. */
  readonly signature: string | undefined;
  /** From `MethodParameters`. No Scala compiler takes names from the debugger's `LocalVariableTable`. */
  readonly parameterNames: readonly (string | undefined)[] | undefined;
}

export interface NestedClass {
  /** The binary name of the class that it is a member of; nothing for a local or anonymous class. */
  readonly outer: string | undefined;
  readonly simpleName: string;
  readonly access: number;
}

export interface ClassFile {
  /** The binary name: `java/util/Map$Entry`. */
  readonly name: string;
  readonly access: number;
  /** The superclass, then the interfaces. */
  readonly parents: readonly string[];
  readonly signature: string | undefined;
  readonly isSealed: boolean;
  /** Where its declarations are. Of a class that Scala generated beside another, they are `elsewhere`. */
  readonly declaredIn: 'classFile' | 'pickle' | 'tasty' | 'elsewhere';
  /** The text of the `ScalaSignature` annotation, or the joined texts of `ScalaLongSignature`, undecoded. */
  scalaSignature(): Uint8Array;
  /** By binary name: those that it declares or mentions, and itself if it is one. */
  nestedClasses(): ReadonlyMap<string, NestedClass>;
  fields(): readonly Member[];
  methods(): readonly Member[];
}

const MAGIC = 0xcafebabe;
const SIGNATURE_ANNOTATION = /^Lscala\/reflect\/Scala(?:Long)?Signature;$/;
const MAX_ANNOTATION_DEPTH = 100;
const MAX_SIGNATURE_BYTES = 16 * 1024 * 1024;

type Attributes = (name: string) => Cursor | undefined;

/** Any version is read: new ones have only ever added attributes and kinds of constants. */
export function readClassFile(content: Uint8Array): ClassFile {
  const bytes = Buffer.from(content.buffer, content.byteOffset, content.length);
  const cursor = new Cursor(bytes, 0);
  if (cursor.u4() !== MAGIC) throw new Unreadable('it is no class file');
  cursor.skip(4);
  const pool = new ConstantPool(bytes, cursor);
  const access = cursor.u2();
  const name = pool.className(cursor.u2());
  const superclass = cursor.u2();
  const parents = [...(superclass ? [superclass] : []), ...cursor.list(() => cursor.u2())];
  const fieldsStart = skipMembers(cursor);
  const methodsStart = skipMembers(cursor);
  const attribute = readAttributes(cursor, pool);
  const signature = attribute('Signature');
  const scalaOrJava = attribute('Scala') ? 'elsewhere' : 'classFile';
  return {
    name,
    access: attribute('Synthetic') ? access | Access.Synthetic : access,
    parents: parents.map((index) => pool.className(index)),
    signature: signature && pool.text(signature.u2()),
    isSealed: attribute('PermittedSubclasses') !== undefined,
    declaredIn: attribute('TASTY') ? 'tasty' : attribute('ScalaSig') ? 'pickle' : scalaOrJava,
    scalaSignature: () => readScalaSignature(attribute('RuntimeVisibleAnnotations'), pool),
    nestedClasses: () => readNestedClasses(attribute('InnerClasses'), pool),
    fields: () => readMembers(new Cursor(bytes, fieldsStart), pool),
    methods: () => readMembers(new Cursor(bytes, methodsStart), pool),
  };
}

/** Returns where they start. */
function skipMembers(cursor: Cursor): number {
  const start = cursor.at;
  for (let members = cursor.u2(); members > 0; members--) {
    cursor.skip(6);
    for (let attributes = cursor.u2(); attributes > 0; attributes--) {
      cursor.skip(2);
      cursor.skip(cursor.u4());
    }
  }
  return start;
}

function readAttributes(cursor: Cursor, pool: ConstantPool): Attributes {
  const parts = new Map(cursor.list(() => [pool.text(cursor.u2()), cursor.part(cursor.u4())] as const));
  return (name) => parts.get(name)?.copy();
}

function readMembers(cursor: Cursor, pool: ConstantPool): Member[] {
  return cursor.list(() => {
    const access = cursor.u2();
    const name = pool.text(cursor.u2());
    const descriptor = pool.text(cursor.u2());
    const attribute = readAttributes(cursor, pool);
    const [signature, parameters] = [attribute('Signature'), attribute('MethodParameters')];
    return {
      name,
      access: attribute('Synthetic') ? access | Access.Synthetic : access,
      descriptor,
      signature: signature && pool.text(signature.u2()),
      parameterNames: parameters && readParameterNames(parameters, pool),
    };
  });
}

function readParameterNames(cursor: Cursor, pool: ConstantPool): (string | undefined)[] {
  return Array.from({ length: cursor.u1() }, () => {
    const name = cursor.u2();
    cursor.skip(2);
    return name ? pool.text(name) : undefined;
  });
}

function readNestedClasses(cursor: Cursor | undefined, pool: ConstantPool): Map<string, NestedClass> {
  return new Map(
    cursor?.list(() => {
      const [inner, outer, name, access] = [cursor.u2(), cursor.u2(), cursor.u2(), cursor.u2()];
      const simpleName = name ? pool.text(name) : '';
      return [pool.className(inner), { outer: outer && name ? pool.className(outer) : undefined, simpleName, access }];
    }),
  );
}

function readScalaSignature(cursor: Cursor | undefined, pool: ConstantPool): Uint8Array {
  for (let left = cursor?.u2() ?? 0; cursor && left > 0; left--) {
    const type = pool.text(cursor.u2());
    const strings: number[] = [];
    readElements(cursor, strings, 0);
    if (SIGNATURE_ANNOTATION.test(type)) return joined(strings.map((index) => pool.rawText(index)));
  }
  throw new Unreadable('its Scala signature has been removed');
}

/** A long signature could name one constant 65,535 times. */
function joined(parts: readonly Buffer[]): Buffer {
  if (parts.reduce((size, { length }) => size + length, 0) > MAX_SIGNATURE_BYTES)
    throw new Unreadable('its Scala signature is too long');
  return Buffer.concat(parts);
}

/** Passes over an annotation's elements, and collects the constants of the strings among them. */
function readElements(cursor: Cursor, strings: number[], depth: number): void {
  cursor.list(() => {
    cursor.skip(2);
    readValue(cursor, strings, depth);
  });
}

function readValue(cursor: Cursor, strings: number[], depth: number): void {
  if (depth > MAX_ANNOTATION_DEPTH) throw new Unreadable('its annotations are nested too deeply');
  const tag = String.fromCharCode(cursor.u1());
  if (tag === 's') strings.push(cursor.u2());
  else if (tag === '[') cursor.list(() => readValue(cursor, strings, depth + 1));
  else cursor.skip(tag === 'e' ? 4 : 2);
  if (tag === '@') readElements(cursor, strings, depth + 1);
}
