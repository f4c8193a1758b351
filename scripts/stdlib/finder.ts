// Finds the declaration that a type or a path names.
import type { Declaration, LibraryType, Path, TemplateDeclaration } from '../../src/libraries/declarations';
import { isTemplate, isType, keyOf, type Layer } from './layer';
import { type Change, substitution } from './map-types';

export interface Found {
  readonly declaration: Declaration;
  /** For an inherited member: how its types read in the class that inherits it. */
  readonly inherit?: Change;
}

type Test = (declaration: Declaration) => boolean;

const isTerm: Test = ({ kind }) => kind === 'object' || kind === 'val';

export class Finder {
  private readonly owners = new Map<Declaration, TemplateDeclaration>();
  /** Those whose parents are being searched. The path to a parent may lead through its heir. */
  private readonly searched = new Set<Declaration>();

  /** The topmost layer comes first. */
  constructor(private readonly layers: readonly Layer[]) {
    const enter = (owner: Declaration): void => {
      if (!isTemplate(owner)) return;
      for (const member of owner.members) this.owners.set(member, owner);
      owner.members.forEach(enter);
    };
    for (const layer of layers) [...layer.values()].flat().forEach(enter);
  }

  ownerOf(declaration: Declaration): TemplateDeclaration | undefined {
    return this.owners.get(declaration);
  }

  /** `from` is the declaration that mentions it. */
  type(type: LibraryType, from: Declaration): Found | undefined {
    if (type.kind === 'applied') return this.type(type.base, from);
    if (type.kind === 'singleton') return this.term(type.path, from);
    if (type.kind === 'member') return this.named(type.prefix, type.name, isType, from);
    if (type.kind !== 'projection') return undefined;
    return this.member(this.type(type.prefix, from)?.declaration, type.name, isType);
  }

  term(path: Path, from: Declaration): Found | undefined {
    if (path.kind === 'term') return this.named(path.prefix, path.name, isTerm, from);
    if (path.kind === 'argument') return undefined;
    if (path.kind === 'package') {
      // The reader of pickles takes an object for a package if its name is in lower case.
      const dot = path.name.lastIndexOf('.');
      const prefix = { kind: 'package', name: path.name.slice(0, dot) } as const;
      return dot < 0 ? undefined : this.named(prefix, path.name.slice(dot + 1), isTerm, from);
    }
    let around: Declaration | undefined = from;
    while (around && !(isTemplate(around) && around.name === path.className)) around = this.ownerOf(around);
    return around && { declaration: around };
  }

  private named(prefix: Path, name: string, test: Test, from: Declaration): Found | undefined {
    if (prefix.kind === 'package') {
      const declaration = this.entry(prefix.name, name).find(test);
      const found = declaration ? { declaration } : this.member(this.entry(prefix.name, 'package')[0], name, test);
      if (found) return found;
    }
    const owner = this.term(prefix, from)?.declaration;
    const self = prefix.kind === 'this' && owner && isTemplate(owner) ? owner.self : undefined;
    return this.member(owner, name, test) ?? (owner && self && this.inherited(self, owner, name, test));
  }

  private member(owner: Declaration | undefined, name: string, test: Test): Found | undefined {
    if (!owner || !isTemplate(owner)) return undefined;
    const declaration = owner.members.find((member) => member.name === name && test(member));
    if (declaration) return { declaration };
    if (this.searched.has(owner)) return undefined;
    this.searched.add(owner);
    const inherited = owner.parents.reduceRight<Found | undefined>(
      (found, parent) => found ?? this.inherited(parent, owner, name, test),
      undefined,
    );
    this.searched.delete(owner);
    return inherited;
  }

  private inherited(parent: LibraryType, heir: Declaration, name: string, test: Test): Found | undefined {
    const ancestor = this.type(parent, this.ownerOf(heir) ?? heir)?.declaration;
    const found = this.member(ancestor, name, test);
    if (!found || !ancestor || !isTemplate(ancestor)) return undefined;
    const substitute = substitution(ancestor.typeParameters, parent.kind === 'applied' ? parent.args : []);
    return { declaration: found.declaration, inherit: (type) => substitute(found.inherit?.(type) ?? type) };
  }

  private entry(packageName: string, name: string): readonly Declaration[] {
    const key = keyOf(packageName, name);
    return this.layers.find((layer) => layer.has(key))?.get(key) ?? [];
  }
}
