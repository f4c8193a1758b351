import { BadInput } from '../model/bad-input';
import type { Call } from '../model/call';
import { getOrCreate } from '../model/collections';
import type { Expression } from '../model/expression';
import { lineStarts, positionIn } from '../model/lines';
import { type Definition, type SourceFile, isLibrary, isStandard } from '../model/outline';
import type { Skipped } from '../model/report';
import type { ScalaVersion, Source } from '../model/source';
import type { Type } from '../model/types';
import { readOutline } from '../syntax/outline';
import { NameIndex } from './calls/name-index';
import { JavaFiles } from './names/java-files';
import { OnDemandIndex } from './names/on-demand';
import { type PackageIndex, declaresInStandardPackage, indexPackages, reindexPackages } from './names/packages';
import type { Callee } from './typer/references';

/** The project as one version of Scala sees it. Names, and so types and erasures, depend on the version. */
export interface View {
  readonly project: Project;
  readonly version: ScalaVersion;
  /** For `perView` and `oncePerView`. */
  readonly caches: unknown[];
  /** Set in a view that `assuming` made. */
  readonly assumption: Assumption | undefined;
}

/** Types that some expressions of one call are taken to have. What follows from them is remembered apart. */
interface Assumption {
  readonly types: ReadonlyMap<Expression, Type>;
  /** In place of those that the call's own name and receiver give. */
  readonly callee: Callee | undefined;
  /** A call, or an expression that is taken to have nothing expected of it. */
  readonly within: Call | Expression;
  readonly base: View;
  readonly caches: Map<unknown, unknown>[];
}

let cacheCount = 0;

/** Remembers a function's results for as long as the view lives. */
export function perView<Key, Value>(compute: (view: View, key: Key) => Value): (view: View, key: Key) => Value {
  const slot = cacheCount++;
  return (view, key) => {
    const cache = (view.caches[slot] ??= new Map()) as Map<Key, Value>;
    let value = cache.get(key);
    if (value === undefined) cache.set(key, (value = compute(view, key)));
    return value;
  };
}

/** Remembers what a function makes of a whole view. */
export function oncePerView<Value>(compute: (view: View) => Value): (view: View) => Value {
  const slot = cacheCount++;
  return (view) => (view.caches[slot] ??= compute(view)) as Value;
}

let projectSlotCount = 0;

/** Remembers what a function makes of a whole project. */
export function perProject<Value>(compute: (project: Project) => Value): (project: Project) => Value {
  const slot = projectSlotCount++;
  return (project) => (project.remembered[slot] ??= compute(project)) as Value;
}

const addsToStandardLibrary = oncePerView(
  ({ project, version }): boolean =>
    project.packages.has('java') ||
    (project.packages.has('scala') && project.files.some(({ root }) => declaresInStandardPackage(root, version))),
);

/**
 * The view in which to ask about the standard library alone. No fix changes that, so the project of each proposed fix
 * takes the answers of its origin, unless the project itself adds to the library's packages.
 */
export function standardView(view: View): View {
  const { origin } = view.project;
  const shared = origin?.view(view.version);
  return shared && !addsToStandardLibrary(shared) ? shared : view;
}

/** The view in which to ask about what a file declares. A library is like the standard one, unless it names the project. */
export function viewFor(view: View, file: SourceFile): View {
  const isApart = isStandard(file) || (isLibrary(file) && view.project.origin?.isNamedByLibraries === false);
  return isApart ? standardView(view) : view;
}

/** A text is skimmed once, however many passes of a fix it goes through unchanged. */
const outlines = new WeakMap<Source, SourceFile | BadInput>();

function outlineOf(source: Source): SourceFile | BadInput {
  return getOrCreate(outlines, source, () => {
    try {
      return readOutline(source);
    } catch (error) {
      if (error instanceof BadInput) return error;
      throw error;
    }
  });
}

/** Skims a source that a project will need, while others are still being read: V8 optimizes the skimmer meanwhile. */
export function skimAhead(source: Source): void {
  if (source.selected) outlineOf(source);
}

const isJavaSource = (source: Source): boolean => source.path.endsWith('.java');

/** With more than this share of the files to check, most of the others are needed too. */
const MAX_SHARE_ON_DEMAND = 0.05;

/** A project that another is a small rewrite of, with the new sources for some of its own. */
interface Rewriting {
  readonly origin: Project;
  readonly replaced: ReadonlyMap<SourceFile, Source>;
}

/** All sources of a run, indexed. It does not change: a fix makes a new one. */
export class Project {
  /** Set if so few files are selected that the others are skimmed only when they are needed. */
  readonly onDemand: OnDemandIndex | undefined = undefined;
  readonly java: JavaFiles;
  /** The project that this one is a small rewrite of, and shares its indexes with. */
  readonly origin: Project | undefined;
  /** Files with bad input, found when they were read or when a rule looked closer. */
  readonly badFiles = new Map<Source, Skipped>();
  /** Definitions in whose signature a rule met a type that is no Scala. */
  readonly brokenHeaders = new Set<Definition>();
  /**
   * Whether a stub has been found to name one of the project's definitions, as the class file of generated code may.
   * A call is resolved here before it is in a rewrite, so this is known by the time that it matters.
   */
  isNamedByLibraries = false;
  /** For `perProject`. */
  readonly remembered: unknown[] = [];
  /** For a file of the origin, the one in its place; nothing if that cannot be read. */
  private readonly rewritten = new Map<SourceFile, SourceFile | undefined>();
  private readonly views = new Map<ScalaVersion, View>();
  // Each proposed fix makes a project, so what grows with the number of files is made on first use.
  private allSources: readonly Source[] | undefined = undefined;
  private allFiles: readonly SourceFile[] | undefined = undefined;
  private allSelected: readonly SourceFile[] | undefined = undefined;
  private packageIndex: PackageIndex | undefined = undefined;
  private nameIndex: NameIndex | undefined = undefined;
  private byPath: ReadonlyMap<string, SourceFile> | undefined = undefined;

  constructor(
    private readonly given: readonly Source[],
    onRead?: (done: number) => void,
    /** Tests switch the prefilter off, to show that it changes no finding. */
    readonly hasPrefilter: boolean = true,
    private readonly rewriting?: Rewriting,
  ) {
    this.origin = rewriting?.origin;
    if (rewriting) {
      const { origin, replaced } = rewriting;
      for (const [file, source] of replaced) this.rewritten.set(file, this.read(source));
      this.packageIndex = reindexPackages(origin.packages, this.rewritten);
      this.java = origin.java;
      return;
    }
    const scala = given.filter((source) => !isJavaSource(source));
    const isOnDemand = scala.filter(({ selected }) => selected).length < scala.length * MAX_SHARE_ON_DEMAND;
    const files: SourceFile[] = [];
    for (const [index, source] of given.entries()) {
      if (isJavaSource(source) || (isOnDemand && !source.selected)) continue;
      const file = this.read(source);
      if (file) files.push(file);
      onRead?.(index + 1);
    }
    if (isOnDemand) {
      this.allSelected = files;
      this.onDemand = new OnDemandIndex(scala, (source) => this.read(source));
    } else this.allFiles = files;
    this.java = new JavaFiles(given.filter(isJavaSource));
  }

  get sources(): readonly Source[] {
    if (!this.rewriting) return this.given;
    if (this.allSources) return this.allSources;
    const bySource = new Map([...this.rewriting.replaced].map(([file, source]) => [file.source, source]));
    return (this.allSources = this.given.map((source) => bySource.get(source) ?? source));
  }

  /** The Scala files that could be read. Asking for them skims them all. */
  get files(): readonly SourceFile[] {
    return (this.allFiles ??= this.origin
      ? this.origin.files.flatMap((file) => this.inPlaceOf(file) ?? [])
      : this.given.flatMap((source) => (isJavaSource(source) ? [] : (this.read(source) ?? []))));
  }

  /** Those of them that the run reports on. */
  get selectedFiles(): readonly SourceFile[] {
    return (this.allSelected ??= this.files.filter(({ source }) => source.selected));
  }

  get packages(): PackageIndex {
    // Both give the same answers, and the full one is quicker once there is nothing left to skim.
    if (this.onDemand && !this.allFiles) return this.onDemand;
    return (this.packageIndex ??= indexPackages(this.files));
  }

  get names(): NameIndex {
    return (this.nameIndex ??= new NameIndex(this.files));
  }

  /** The project with new texts for a few files. */
  withTexts(texts: ReadonlyMap<SourceFile, string>): Project {
    const replaced = new Map([...texts].map(([file, text]) => [file, { ...file.source, text }]));
    return new Project(this.sources, undefined, this.hasPrefilter, { origin: this, replaced });
  }

  fileAt(path: string): SourceFile | undefined {
    if (!this.origin) return (this.byPath ??= new Map(this.files.map((file) => [file.source.path, file]))).get(path);
    const file = this.origin.fileAt(path);
    return file && this.inPlaceOf(file);
  }

  /** Whether a file is the same here and in the origin. A library's stub may name what a fix rewrites. */
  sharesFile(file: SourceFile): boolean {
    if (file.language !== 'scala') return !isLibrary(file) || this.origin?.isNamedByLibraries === false;
    return !this.rewritten.has(file) && this.origin?.fileAt(file.source.path) === file;
  }

  view(version: ScalaVersion): View {
    let view = this.views.get(version);
    if (!view)
      this.views.set(
        version,
        (view = { project: this, version, caches: new Array(cacheCount), assumption: undefined }),
      );
    return view;
  }

  /** One view for each version that a file is, or may be, built with. */
  viewsOf(file: SourceFile): View[] {
    return file.scala.versions.map((version) => this.view(version));
  }

  /** The view for questions whose answer hardly depends on the version. Most files of a project share it. */
  mainViewOf(file: SourceFile): View {
    const { versions } = file.scala;
    return this.view(versions.includes('2.13') ? '2.13' : (versions.at(-1) ?? '3'));
  }

  /** Runs work on a file. Bad input that it meets costs the file that has it, and gives nothing. */
  guarded<Result>(file: SourceFile, work: () => Result): Result | undefined {
    try {
      return work();
    } catch (error) {
      if (error instanceof BadInput && error.source?.stub)
        this.reject(file.source, new BadInput(`in ${error.source.stub.origin}, ${error.message}`, 0));
      else if (error instanceof BadInput) this.reject(error.source ?? file.source, error);
      else if (error instanceof RangeError)
        this.reject(file.source, new BadInput('its types or expressions nest too deep', 0));
      else throw error;
      return undefined;
    }
  }

  private read(source: Source): SourceFile | undefined {
    const outline = outlineOf(source);
    if (!(outline instanceof BadInput)) return outline;
    this.reject(source, outline);
    return undefined;
  }

  private inPlaceOf(file: SourceFile): SourceFile | undefined {
    return this.rewritten.has(file) ? this.rewritten.get(file) : file;
  }

  private reject(source: Source, { message, offset }: BadInput): void {
    if (this.badFiles.has(source)) return;
    const { line } = positionIn(lineStarts(source.text), offset);
    this.badFiles.set(source, { file: source.path, line, reason: message, scope: 'file' });
  }
}
