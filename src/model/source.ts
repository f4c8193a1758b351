import type { Classpath, Stub } from './library';

export const SCALA_VERSIONS = ['2.12', '2.13', '3'] as const;
export type ScalaVersion = (typeof SCALA_VERSIONS)[number];

/** The Scala versions that one file is built with. */
export interface VersionSet {
  /** Never empty; oldest first. */
  readonly versions: readonly ScalaVersion[];
  /** True if the file is built with each of `versions`; false if it is built with one of them and we cannot tell which. */
  readonly known: boolean;
  /** Where that was learnt, to follow the word "from": `--scala`, `build.sbt`, `the folder scala-3`. */
  readonly origin: string;
}

export const UNKNOWN_VERSION: VersionSet = { versions: SCALA_VERSIONS, known: false, origin: 'nothing' };

/** A decoded Scala file, or a Java file that is read for context. */
export interface Source {
  /** As the user sees it: relative to the working folder, with forward slashes. */
  readonly path: string;
  /** Relative to the project's root, so the same from every working folder. */
  readonly projectPath: string;
  /** Without a byte-order mark; line ends as they were saved. */
  readonly text: string;
  /** For a source that is read on first use: its text, without keeping it in memory. */
  readonly peek?: () => string;
  readonly scala: VersionSet;
  /** The libraries of its module on one version, if they are known. Modules with the same entries share one object. */
  readonly classpathOn?: (version: ScalaVersion) => Classpath | undefined;
  /** What the text was made from, if it stands for a class of a library. */
  readonly stub?: Stub;
  /** Whether it is reported and may be rewritten, rather than only read for context. */
  readonly selected: boolean;
  /** Whether a compiler before 2.12.17 or 2.13.9 builds it, which does not know `f(using x)`. */
  readonly rejectsUsingArguments?: boolean;
  /** The width of lines, if a `.scalafmt.conf` applies to the file. Asked only when a fix needs it. */
  readonly maxColumn?: () => number | undefined;
  /** Why a selected file may not be rewritten, to follow "which": `is read-only`. Asked only when a fix needs it. */
  readonly whyUnwritable?: () => string | undefined;
}

/** UTF-16 offsets into a text; `end` is exclusive. */
export interface Span {
  readonly start: number;
  readonly end: number;
}

export const covers = ({ start, end }: Span, offset: number): boolean => start <= offset && offset < end;
