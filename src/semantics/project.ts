import { BadInput } from '../model/bad-input';
import type { Call } from '../model/call';
import { getOrCreate } from '../model/collections';
import type { Expression } from '../model/expression';
import { lineStarts, positionIn } from '../model/lines';
import type { Definition, SourceFile } from '../model/outline';
import type { Skipped } from '../model/report';
import type { ScalaVersion, Source } from '../model/source';
import type { Type } from '../model/types';
import { readOutline } from '../syntax/outline';
import { NameIndex } from './calls/name-index';
import { JavaFiles } from './names/java-files';
import { type PackageIndex, indexPackages, reindexPackages } from './names/packages';
import type { Callee } from './typer/references';

/** The project as one version of Scala sees it. Names, and so types and erasures, depend on the version. */
export interface View {
  readonly project: Project;
  readonly version: ScalaVersion;
  /** For `perView`. */
  readonly caches: Map<unknown, unknown>[];
  /** Set in a view that `assuming` made. */
  readonly assumption?: Assumption;
}

/** Types that some expressions of one call are taken to have. What follows from them is remembered apart. */
export interface Assumption {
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

/** All sources of a run, indexed. It does not change: a fix makes a new one. */
export class Project {
  /** The Scala files that could be read. */
  readonly files: readonly SourceFile[];
  readonly packages: PackageIndex;
  readonly names: NameIndex;
  readonly java: JavaFiles;
  /** Files with bad input, found when they were read or when a rule looked closer. */
  readonly badFiles = new Map<Source, Skipped>();
  /** Definitions in whose signature a rule met a type that is no Scala. */
  readonly brokenHeaders = new Set<Definition>();
  private byPath: ReadonlyMap<string, SourceFile> | undefined;
  private readonly views = new Map<ScalaVersion, View>();

  constructor(
    readonly sources: readonly Source[],
    onRead?: (done: number) => void,
    /** Tests switch the prefilter off, to show that it changes no finding. */
    readonly hasPrefilter: boolean = true,
    /** The project that this one is a small rewrite of, and shares its indexes with. */
    readonly origin?: Project,
  ) {
    const files: SourceFile[] = [];
    const isJava = (source: Source): boolean => source.path.endsWith('.java');
    for (const [index, source] of sources.entries()) {
      if (isJava(source)) continue;
      const outline = outlineOf(source);
      if (outline instanceof BadInput) this.reject(source, outline);
      else files.push(outline);
      onRead?.(index + 1);
    }
    this.files = files;
    this.packages = origin ? reindexPackages(origin.packages, origin.files, files) : indexPackages(files);
    this.names = new NameIndex(files);
    this.java = origin?.java ?? new JavaFiles(sources.filter(isJava));
  }

  /** The project with new texts for a few files. */
  withTexts(texts: ReadonlyMap<SourceFile, string>): Project {
    const bySource = new Map([...texts].map(([{ source }, text]) => [source, { ...source, text }]));
    return new Project(
      this.sources.map((source) => bySource.get(source) ?? source),
      undefined,
      this.hasPrefilter,
      this,
    );
  }

  fileAt(path: string): SourceFile | undefined {
    return (this.byPath ??= new Map(this.files.map((file) => [file.source.path, file]))).get(path);
  }

  view(version: ScalaVersion): View {
    return getOrCreate(this.views, version, () => ({ project: this, version, caches: [] }));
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
      if (error instanceof BadInput) this.reject(error.source ?? file.source, error);
      else if (error instanceof RangeError)
        this.reject(file.source, new BadInput('its types or expressions nest too deep', 0));
      else throw error;
      return undefined;
    }
  }

  private reject(source: Source, { message, offset }: BadInput): void {
    if (this.badFiles.has(source)) return;
    const { line } = positionIn(lineStarts(source.text), offset);
    this.badFiles.set(source, { file: source.path, line, reason: message, scope: 'file' });
  }
}
