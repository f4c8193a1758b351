import { SCALA_VERSIONS, type ScalaVersion } from '../../model/source';

/** What one piece of a build says: all of these versions if `known`, else some of them. Never empty. */
export interface Evidence {
  readonly versions: readonly ScalaVersion[];
  readonly known: boolean;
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
  return { versions, known: statements.every((each) => each.known && each.versions.length === versions.length) };
}

/** For release numbers that a build mentions without saying how they go together. */
export function oneOfReleases(releases: readonly string[]): Evidence | undefined {
  const series = inOrder(releases.map(seriesOf));
  return series.length === 0 ? undefined : { versions: series, known: series.length === 1 };
}
