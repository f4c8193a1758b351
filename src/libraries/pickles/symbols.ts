// The symbols of a pickle: those that it declares, and the external ones that it only names.
import { addTo, getOrCreate, NONE } from '../../model/collections';
import { decodeName } from '../jars/file-names';
import { corrupt, Tag, type Entry, type Pickle } from './entries';

/** The number of each flag's bit, as pickled. Some bits mean one thing for a type and another for a term. */
const FLAG_BITS = {
  implicit: 0,
  final: 1,
  private: 2,
  protected: 3,
  sealed: 4,
  override: 5,
  case: 6,
  abstract: 7,
  deferred: 8,
  method: 9,
  object: 10,
  mutable: 12,
  parameter: 13,
  macro: 15,
  covariant: 16,
  contravariant: 17,
  abstractOverride: 18,
  stable: 22,
  trait: 25,
  hasDefault: 25,
  bridge: 26,
  accessor: 27,
  superAccessor: 28,
  lazy: 31,
  existential: 35,
  /** Private in source, and renamed for an inner class to reach. */
  expandedName: 36,
  artifact: 46,
} as const;

export type Flag = keyof typeof FLAG_BITS;

export interface PickledSymbol {
  readonly tag: number;
  readonly name: string;
  /** Absent at the root. */
  readonly owner: PickledSymbol | undefined;
  readonly isTerm: boolean;
  readonly flags: number;
  /** The entries of the `p` in `private[p]`, of its type or signature, and of a class's self type. */
  readonly within?: number | undefined;
  readonly info?: number | undefined;
  readonly self?: number | undefined;
}

const REFINEMENT = '<refinement>';

export function has(symbol: PickledSymbol, flag: Flag): boolean {
  return Math.floor(symbol.flags / 2 ** FLAG_BITS[flag]) % 2 === 1;
}

export function isExternal({ tag }: PickledSymbol): boolean {
  return tag === Tag.external || tag === Tag.externalObjectClass;
}

/** The class of an object or of a package. */
export function isObjectClass(symbol: PickledSymbol): boolean {
  return symbol.tag === Tag.externalObjectClass || (symbol.tag === Tag.class && has(symbol, 'object'));
}

export function isRefinement(symbol: PickledSymbol): boolean {
  return symbol.name === REFINEMENT;
}

export function infoOf(symbol: PickledSymbol): number {
  if (symbol.info === undefined) throw corrupt('a declaration has no type');
  return symbol.info;
}

export class Symbols {
  /** The classes and objects that a package owns. */
  readonly topLevel: PickledSymbol[] = [];
  private readonly byEntry = new Map<number, PickledSymbol>();
  private readonly byOwner = new Map<PickledSymbol, PickledSymbol[]>();
  private readonly classesByOwner = new Map<PickledSymbol, Map<string, PickledSymbol>>();

  constructor(private readonly pickle: Pickle) {
    for (let index = 0; index < pickle.size; index++) {
      const tag = pickle.tagOf(index);
      if (tag < Tag.abstractType || tag > Tag.value) continue;
      const symbol = this.at(index);
      if (!isMember(symbol) || symbol.owner === undefined) continue;
      if (!isExternal(symbol.owner)) addTo(this.byOwner, symbol.owner, symbol);
      else if (symbol.owner.tag === Tag.externalObjectClass && (tag === Tag.class || tag === Tag.object))
        this.topLevel.push(symbol);
    }
  }

  at(index: number): PickledSymbol {
    let symbol = this.byEntry.get(index);
    if (symbol === undefined) {
      symbol = this.pickle.nested(() => this.read(this.pickle.entry(index)));
      this.byEntry.set(index, symbol);
    }
    this.pickle.spend(symbol.name.length);
    return symbol;
  }

  /** In the order of their entries, in which the primary constructor comes before the others. */
  membersOf(owner: PickledSymbol): readonly PickledSymbol[] {
    const members = this.byOwner.get(owner) ?? NONE;
    for (const { name } of members) this.pickle.spend(1 + name.length);
    return members;
  }

  classIn(owner: PickledSymbol, name: string): PickledSymbol | undefined {
    const classes = getOrCreate(this.classesByOwner, owner, () => {
      const members = this.membersOf(owner).filter(({ tag }) => tag === Tag.class);
      return new Map(members.map((member) => [member.name, member]));
    });
    return classes.get(name);
  }

  private read(entry: Entry): PickledSymbol {
    const { tag } = entry;
    if (tag === Tag.noSymbol) return { tag, name: '<none>', owner: undefined, isTerm: false, flags: 0 };
    if (!isSymbolTag(tag)) throw corrupt('a symbol is missing');
    const nameEntry = entry.number();
    // The field behind an accessor has a space after its name.
    const name = decodeName(this.pickle.text(nameEntry).replace(/ $/, ''));
    const isTerm = tag !== Tag.externalObjectClass && this.pickle.tagOf(nameEntry) === Tag.termName;
    const owner = entry.isAtEnd ? undefined : this.ownerAt(entry.number());
    if (tag >= Tag.external) return { tag, name, owner, isTerm, flags: 0 };
    const flags = entry.number();
    const next = entry.number();
    const within = isSymbolTag(this.pickle.tagOf(next)) ? next : undefined;
    const info = within === undefined ? next : entry.number();
    const self = tag === Tag.class && !entry.isAtEnd ? entry.number() : undefined;
    return { tag, name, owner, isTerm, flags, within, info, self };
  }

  private ownerAt(index: number): PickledSymbol | undefined {
    const owner = this.at(index);
    return owner.tag === Tag.noSymbol || owner.name === '<root>' ? undefined : owner;
  }
}

function isSymbolTag(tag: number): boolean {
  return tag >= Tag.noSymbol && tag <= Tag.externalObjectClass;
}

/** An owner also has its parameters, the class of each object, and what its types bind. */
function isMember(symbol: PickledSymbol): boolean {
  if (has(symbol, 'parameter') || isObjectClass(symbol) || isRefinement(symbol)) return false;
  return symbol.isTerm || !has(symbol, 'existential');
}
