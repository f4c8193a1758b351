// For a run on a few files of many: finds the files that may declare something, so that no other is skimmed.
import { NONE, addTo, distinct, getOrCreate, groupBy, memoized } from '../../model/collections';
import type { Definition, SourceFile } from '../../model/outline';
import type { Source } from '../../model/source';
import { type Glance, glanceAt, mayDeclareTerm, stemOf } from '../../syntax/outline/glance';
import { type PackageIndex, type PackageMembers, indexPackages, joinPath } from './packages';

interface Entry extends Glance {
  readonly source: Source;
  /** In the project. Every answer is in that order, as it is when all files are skimmed. */
  readonly position: number;
}

const inOrder = (entries: readonly Entry[]): Entry[] =>
  distinct(entries).sort((one, other) => one.position - other.position);

const isWithin = (inner: string, outer: string): boolean =>
  outer === '' || inner === outer || inner.startsWith(`${outer}.`);

/** An editor makes a project of the same sources on each keystroke. */
const glanceOf = memoized(({ text }: Source) => glanceAt(text));
const packagesIn = memoized((file: SourceFile) => indexPackages([file]));

function byNameOnDemand(find: (name: string) => readonly Definition[]): PackageMembers['types'] {
  const found = new Map<string, readonly Definition[]>();
  return {
    get(name) {
      const definitions = getOrCreate(found, name, find);
      return definitions.length > 0 ? definitions : undefined;
    },
  };
}

export class OnDemandIndex implements PackageIndex {
  private readonly entries: readonly Entry[];
  private readonly byPackage: ReadonlyMap<string, readonly Entry[]>;
  private readonly nesting: readonly Entry[];
  /** Those that may declare any type are under `undefined`. */
  private readonly byTypeStem = new Map<string | undefined, Entry[]>();
  private readonly existing = new Map<string, boolean>();
  private readonly members = new Map<string, PackageMembers>();

  constructor(
    sources: readonly Source[],
    /** It gives nothing for a file that cannot be read. */
    private readonly skim: (source: Source) => SourceFile | undefined,
  ) {
    this.entries = sources.map((source, position) => ({ source, position, ...glanceOf(source) }));
    this.byPackage = groupBy(this.entries, ({ packageName }) => packageName);
    this.nesting = this.entries.filter(({ mayNestPackages }) => mayNestPackages);
    for (const entry of this.entries)
      for (const stem of entry.typeStems ?? [undefined]) addTo(this.byTypeStem, stem, entry);
  }

  filesThatMayDeclareType(name: string): SourceFile[] {
    return this.filesOf(this.withType(name));
  }

  filesThatMayExport(): SourceFile[] {
    return this.filesOf(this.entries.filter(({ mayExport }) => mayExport));
  }

  filesWhoseText(passes: (text: string) => boolean): SourceFile[] {
    return this.filesOf(this.entries.filter(({ source }) => passes(source.text)));
  }

  has(packageName: string): boolean {
    const declares = ({ source }: Entry): boolean => {
      const file = this.skim(source);
      return file !== undefined && packagesIn(file).has(packageName);
    };
    return getOrCreate(
      this.existing,
      packageName,
      () =>
        [...this.byPackage].some(([name, entries]) => isWithin(name, packageName) && entries.some(declares)) ||
        this.nestingAbove(packageName).some(declares),
    );
  }

  get(packageName: string): PackageMembers | undefined {
    return this.has(packageName)
      ? getOrCreate(this.members, packageName, () => this.membersOf(packageName))
      : undefined;
  }

  private membersOf(packageName: string): PackageMembers {
    const entries = inOrder([...(this.byPackage.get(packageName) ?? NONE), ...this.nestingAbove(packageName)]);
    const partsWhere = (test: (entry: Entry) => boolean): PackageMembers[] =>
      this.filesOf(entries.filter(test)).flatMap((file) => packagesIn(file).get(packageName) ?? []);
    const hasSubpackage = (name: string): boolean =>
      packageName !== '' && !name.includes('.') && this.has(joinPath(packageName, name));
    return {
      types: byNameOnDemand((name) => {
        const suspects = new Set(this.withType(name));
        return partsWhere((entry) => suspects.has(entry)).flatMap(({ types }) => types.get(name) ?? []);
      }),
      terms: byNameOnDemand((name) =>
        partsWhere(({ source }) => mayDeclareTerm(source.text, name)).flatMap(({ terms }) => terms.get(name) ?? []),
      ),
      subpackages: { get: (name) => (hasSubpackage(name) ? joinPath(packageName, name) : undefined) },
      packageObjects: partsWhere(({ mayNestPackages }) => mayNestPackages).flatMap((part) => part.packageObjects),
      exporters: partsWhere(({ mayExport }) => mayExport).flatMap((part) => part.exporters),
      // Many files have these words, and only the typer asks.
      get givers() {
        return partsWhere(({ source }) => /given|implicit/.test(source.text)).flatMap((part) => part.givers);
      },
    };
  }

  private withType(name: string): Entry[] {
    return inOrder([stemOf(name), undefined].flatMap((stem) => this.byTypeStem.get(stem) ?? []));
  }

  private nestingAbove(packageName: string): Entry[] {
    return this.nesting.filter((entry) => isWithin(packageName, entry.packageName));
  }

  private filesOf(entries: readonly Entry[]): SourceFile[] {
    return entries.flatMap(({ source }) => this.skim(source) ?? []);
  }
}
