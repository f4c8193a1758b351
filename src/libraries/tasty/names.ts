// The table of names. Most are used by bodies alone, so a name is decoded when it is asked for.
import { corrupt, Cursor } from './cursor';

export interface Name {
  /** Of an object's class or of a default's getter, that of the object or the method. */
  readonly text: string;
  /** An `internal` name is one that no source can use, such as that of an accessor for `super`. */
  readonly kind: 'plain' | 'objectClass' | 'defaultGetter' | 'internal';
  /** Which parameter a default is for, counted from 0 through all lists. */
  readonly index?: number;
}

const NameTag = {
  Simple: 1,
  Qualified: 2,
  Expanded: 3,
  ExpandPrefix: 4,
  Unique: 10,
  DefaultGetter: 11,
  SuperAccessor: 20,
  InlineAccessor: 21,
  BodyRetainer: 22,
  ObjectClass: 23,
  TargetSigned: 62,
  Signed: 63,
} as const;

/** No class file can hold a longer name or string. */
const LONGEST_NAME = 65_535;
const DEEPEST_NAME = 200;
const UTF8 = new TextDecoder('utf-8', { ignoreBOM: true });

export class Names {
  private readonly starts: number[] = [];
  private readonly decoded = new Map<number, Name>();

  constructor(private readonly table: Uint8Array) {
    for (const cursor = new Cursor(table); !cursor.isAtEnd;) {
      this.starts.push(cursor.position);
      cursor.byte();
      cursor.position = cursor.endOfLength();
    }
  }

  at(index: number, depth: number = 0): Name {
    let name = this.decoded.get(index);
    if (name) return name;
    if (depth > DEEPEST_NAME) corrupt('a name contains itself');
    name = this.decode(this.starts[index] ?? corrupt('a name is missing'), depth);
    if (name.text.length > LONGEST_NAME) name = { text: '', kind: 'internal' };
    this.decoded.set(index, name);
    return name;
  }

  private decode(start: number, depth: number): Name {
    const entry = new Cursor(this.table, start);
    const tag = entry.byte();
    const content = entry.take(entry.natural());
    const cursor = new Cursor(content);
    const part = (): Name => this.at(cursor.natural(), depth + 1);
    switch (tag) {
      case NameTag.Simple:
        return { text: UTF8.decode(content), kind: 'plain' };
      case NameTag.Qualified:
        return { text: `${part().text}.${part().text}`, kind: 'plain' };
      case NameTag.Expanded:
      case NameTag.ExpandPrefix:
        part();
        return { text: part().text, kind: 'internal' };
      case NameTag.Unique: {
        const suffix = part().text + cursor.natural();
        return { text: (cursor.isAtEnd ? '' : part().text) + suffix, kind: 'plain' };
      }
      case NameTag.DefaultGetter:
        return { text: part().text, kind: 'defaultGetter', index: cursor.natural() };
      case NameTag.ObjectClass:
        return { text: part().text, kind: 'objectClass' };
      case NameTag.SuperAccessor:
      case NameTag.InlineAccessor:
      case NameTag.BodyRetainer:
        return { text: part().text, kind: 'internal' };
      case NameTag.Signed:
      case NameTag.TargetSigned:
        return part();
      default:
        return corrupt(`a name has the tag ${tag}`);
    }
  }
}
