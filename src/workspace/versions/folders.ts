import { SCALA_VERSIONS, type ScalaVersion } from '../../model/source';
import { inOrder, seriesOf } from './version-set';

const VERSIONED_FOLDER = /^(?:scala(?:jvm|js|native)?|src)[-_]?((?:[23](?:\.\d+)*[+-]?[-_]?)+)$/;
/** A minus before a digit separates two versions; elsewhere it means "and older". */
const BOUND = /([23](?:\.\d+)*)(\+|-(?!\d))?/g;

/** The versions that may build a folder such as `scala-2`, `scala-2.13+`, `scala-2.12-` or `src-3`. */
export function versionsOfFolder(name: string): ScalaVersion[] | undefined {
  const bounds = VERSIONED_FOLDER.exec(name)?.[1];
  if (bounds === undefined) return undefined;
  const versions = inOrder([...bounds.matchAll(BOUND)].flatMap(([, release = '', sign]) => within(release, sign)));
  return versions.length === 0 ? undefined : versions;
}

/** Some projects mean "before 2.13" by `2.13-`, and others "up to 2.13". */
export function isAmbiguousFolder(name: string): boolean {
  return /(?:2\.13|[-_]3)-$/.test(name);
}

function within(release: string, sign: string | undefined): readonly ScalaVersion[] {
  if (release === '2') return sign === '+' ? SCALA_VERSIONS : ['2.12', '2.13'];
  const series = seriesOf(release);
  if (series === undefined) return [];
  const index = SCALA_VERSIONS.indexOf(series);
  if (sign === '+') return SCALA_VERSIONS.slice(index);
  return sign === '-' ? SCALA_VERSIONS.slice(0, index + 1) : [series];
}
