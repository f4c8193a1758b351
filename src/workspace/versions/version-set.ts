import { SCALA_VERSIONS, type ScalaVersion } from '../../model/source';

/** What one piece of a build says: all of these versions if `known`, else some of them. Never empty. */
export interface Evidence {
  readonly versions: readonly ScalaVersion[];
  readonly known: boolean;
  /** The releases behind `versions`, as far as they are named. A `?` stands for a part that is not understood. */
  readonly releases?: readonly string[];
}

export const NO_EVIDENCE: Evidence = { versions: SCALA_VERSIONS, known: false };

/** The series of a release: `3.3.8` is `3`. Scala 2.10 and 2.11 overload as 2.12 does. */
export function seriesOf(release: string): ScalaVersion | undefined {
  if (/^3(?:$|\.)/.test(release)) return '3';
  const minor = /^2\.(1[0-3])(?!\d)/.exec(release)?.[1];
  if (minor === undefined) return undefined;
  return minor === '13' ? '2.13' : '2.12';
}

/** Oldest first, each once. */
export function inOrder(versions: readonly (ScalaVersion | undefined)[]): ScalaVersion[] {
  return SCALA_VERSIONS.filter((version) => versions.includes(version));
}

/** For statements of which one applies and we cannot tell which: they settle the matter only if they agree. */
export function oneOf(statements: readonly Evidence[]): Evidence | undefined {
  if (statements.length === 0) return undefined;
  const versions = inOrder(statements.flatMap((statement) => statement.versions));
  const known = statements.every((each) => each.known && each.versions.length === versions.length);
  return { versions, known, releases: statements.flatMap(({ releases }) => releases ?? []) };
}

/** For code that each of several modules compiles. */
export function allOf(statements: readonly Evidence[]): Evidence | undefined {
  const either = oneOf(statements);
  const sure = inOrder(statements.flatMap(({ known, versions }) => (known ? versions : [])));
  return either && { ...either, known: sure.length === either.versions.length };
}

/** One that is no release of Scala, or is not understood, may be any. */
export function ofRelease(release: string): Evidence {
  const series = seriesOf(release);
  return series ? { versions: [series], known: true, releases: [release] } : NO_EVIDENCE;
}

/** For release numbers that a build mentions without saying how they go together. */
export function oneOfReleases(releases: readonly string[]): Evidence | undefined {
  return oneOf(releases.map(ofRelease));
}

/** `f(using x)` came with 2.12.17 and 2.13.9. A bare `2.13` stands for its newest release. */
export function rejectsUsingArguments({ versions, releases = [] }: Evidence): boolean {
  return releases.some((release) => {
    const [, minor, patch] = /^2\.(1[0-3])(?:\.(\d+|\?))?/.exec(release) ?? [];
    if (minor === undefined || !versions.some((version) => version === seriesOf(release))) return false;
    return Number(minor) < 12 || patch === '?' || Number(patch) < (minor === '12' ? 17 : 9);
  });
}

/** For properties such as `scala.version`, `scalaBinaryVersion` and `version.scala`. */
export function namesScalaVersion(name: string): boolean {
  return /^(?:version[._-])?scala[._-]?(?:(?:binary|compat|tools|major|minor|full|base|lib|library)[._-]?)?(?:version)?$/i.test(
    name,
  );
}
