// Gives each source the libraries of its module, and tells the report which those were.
import fs from 'node:fs';
import { Libraries } from '../../libraries/classpath';
import { distinct, getOrCreate, groupBy } from '../../model/collections';
import type { Classpath } from '../../model/library';
import type { ClasspathCount, ClasspathReport } from '../../model/report';
import type { ScalaVersion, Source, VersionSet } from '../../model/source';
import { noteConsulted } from '../files/consulted';
import { isStandardLibrary } from './entries';
import type { ModuleClasspath, Notify } from './module';

/** What one version of a file gets. */
interface Choice {
  readonly module: ModuleClasspath;
  /** Whether the jars are those of another version. */
  readonly isBorrowed: boolean;
}

type Chooser = (version: ScalaVersion) => Choice | undefined;
type ClasspathOn = Source['classpathOn'];

export class Classpaths {
  private readonly notices = new Set<string>();
  readonly notify: Notify = (message) => void this.notices.add(message);
  private readonly libraries = new Libraries(this.notify);
  private readonly byModules = new Map<unknown, Map<string, ClasspathOn>>();
  private readonly choosers = new Map<ClasspathOn, Chooser>();

  /** `isOwnOutput` tells the project's own class files, which may be older than its sources. */
  constructor(private readonly isOwnOutput: (entry: string) => boolean = () => false) {}

  /** For a file with these modules. `rank` puts the best first, and is not called before a library is needed. */
  of<Module extends ModuleClasspath>(
    modules: readonly Module[],
    scala: VersionSet,
    rank: (modules: readonly Module[]) => readonly Module[] = (all) => all,
  ): ClasspathOn {
    if (modules.length === 0) return undefined;
    const lenders = scala.known ? [] : scala.versions;
    const byLenders = getOrCreate(this.byModules, modules, () => new Map<string, ClasspathOn>());
    return getOrCreate(byLenders, lenders.join(), () => {
      const choose = perVersion((version) => choiceAmong(rank(modules), version, lenders));
      const classpathOn = perVersion((version): Classpath | undefined => {
        const choice = choose(version);
        const entries = choice && this.entriesOf(choice);
        entries?.forEach(noteConsulted);
        return entries && this.libraries.classpath(entries);
      });
      this.choosers.set(classpathOn, choose);
      return classpathOn;
    });
  }

  /** To be asked when the work is done, since a jar is found broken only when it is needed. */
  report(sources: readonly Source[]): ClasspathReport {
    const used = new Set<Choice>();
    const uses = sources.flatMap(({ selected, scala, classpathOn }) => {
      const choose = selected ? this.choosers.get(classpathOn) : undefined;
      const choices = choose ? scala.versions.flatMap((version) => choose(version) ?? []) : [];
      if (!choose || choices.length === 0) return [];
      choices.forEach((choice) => used.add(choice));
      const origin = distinct(choices.map(({ module }) => module.origin)).join(' and ');
      return { origin, missingOn: scala.versions.filter((version) => !choose(version)) };
    });
    this.noticeMissing(distinct([...used].flatMap((choice) => this.entriesOf(choice))));
    const groups = groupBy(uses, ({ origin, missingOn }) => `${origin} ${missingOn.join()}`);
    const classpaths = [...groups.values()]
      .flatMap((alike): ClasspathCount | [] => (alike[0] ? { ...alike[0], files: alike.length } : []))
      .sort((one, other) => other.files - one.files);
    return { classpaths, notices: [...this.notices] };
  }

  /** A mistyped path is worth a notice even in a run that needed no library. */
  private noticeMissing(entries: readonly string[]): void {
    for (const entry of entries) if (!fs.existsSync(entry)) this.libraries.canOpen(entry);
  }

  private entriesOf({ module, isBorrowed }: Choice): string[] {
    const isLeftOut = (entry: string): boolean => this.isOwnOutput(entry) || (isBorrowed && isStandardLibrary(entry));
    // JSON can spell a path that no system call takes.
    return distinct(module.entries() ?? []).filter((entry) => !entry.includes('\0') && !isLeftOut(entry));
  }
}

/**
 * What any version of a cross build rejects is an error, so each must see its own jars or none. Where the version is
 * open, an error needs all to agree, the one that the jars are for among them; the others can then borrow those.
 */
function choiceAmong(
  modules: readonly ModuleClasspath[],
  version: ScalaVersion,
  lenders: readonly ScalaVersion[],
): Choice | undefined {
  const firstFor = (versions: readonly ScalaVersion[]): ModuleClasspath | undefined =>
    modules.find((module) => versions.includes(module.version() ?? version) && module.entries());
  const own = firstFor([version]);
  const module = own ?? firstFor(lenders);
  return module && { module, isBorrowed: !own };
}

function perVersion<Value>(compute: (version: ScalaVersion) => Value): (version: ScalaVersion) => Value {
  const values = new Map<ScalaVersion, Value>();
  return (version) => {
    if (!values.has(version)) values.set(version, compute(version));
    return values.get(version) as Value;
  };
}
