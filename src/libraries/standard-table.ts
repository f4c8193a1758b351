// The tables of the standard libraries in stdlib/, which `npm run stdlib` writes. Each is a sorted list of lines with
// tabs between their fields. A run needs few lines, so a file is searched as bytes and never split.
//
// A layer has `package, name, stub` for each top-level name. names.txt has `name, layer, kind, place` for each simple
// name: the kind `top` with a package, or `class` or `type` for a member, with the JDK's class if it is static there.
import fs from 'node:fs';
import path from 'node:path';
import { distinct, getOrCreate } from '../model/collections';
import { ScalaOverloadsError } from '../model/error';
import type { ScalaVersion } from '../model/source';

type Layer = ScalaVersion | 'jdk';
type Table = Layer | 'names';

/** Topmost first: an entry hides that of the same name in later layers. */
const SCALA_LAYERS: Record<ScalaVersion, readonly Layer[]> = { '2.12': ['2.12'], '2.13': ['2.13'], '3': ['3', '2.13'] };
const SCALA_PACKAGE = /^scala(?:\.|$)/;
const JDK_PACKAGE = /^(?:javax?|org\.w3c|org\.xml)(?:\.|$)|^org$/;
const NEWLINE = 0x0a;

const loaded = new Map<Table, Buffer>();

/** Tells by the name alone, without reading a table. */
export function mayBeStandardPackage(packageName: string): boolean {
  return SCALA_PACKAGE.test(packageName) || JDK_PACKAGE.test(packageName);
}

/**
 * Scala source that declares a top-level class, trait or type of the standard library with its companion. The name
 * `package` gives the package object, which also holds Scala 3's top-level definitions.
 */
export function standardStub(version: ScalaVersion, packageName: string, name: string): string | undefined {
  for (const layer of layersFor(version, packageName)) {
    const [stub] = linesAfter(tableOf(layer), `${packageName}\t${name}\t`);
    if (stub !== undefined) return stub;
  }
  return undefined;
}

/** Whether the standard library has this package, be it only as the parent of others (`java`). */
export function isStandardPackage(version: ScalaVersion, packageName: string): boolean {
  return layersFor(version, packageName).some((layer) =>
    ['\t', '.'].some((separator) => findLine(tableOf(layer), packageName + separator) !== undefined),
  );
}

/** The packages that have a top-level definition of this name. */
export function standardPackagesWith(version: ScalaVersion, name: string): string[] {
  return distinct(placesOf(version, name).flatMap(({ kind, place }) => (kind === 'top' ? place : [])));
}

/** A class or type that a standard class or object declares. */
export interface MemberType {
  readonly isClass: boolean;
  /** The top-level class of the JDK that it is a static member of. */
  readonly staticIn: string | undefined;
}

/** Those of a name, without the aliases that stand for a namesake. */
export function standardMemberTypes(version: ScalaVersion, name: string): MemberType[] {
  return placesOf(version, name)
    .filter(({ kind }) => kind !== 'top')
    .map(({ kind, place }) => ({ isClass: kind === 'class', staticIn: place || undefined }));
}

interface Place {
  readonly layer: string;
  readonly kind: string;
  readonly place: string;
}

const placesByName = new Map<string, readonly Place[]>();

function placesOf(version: ScalaVersion, name: string): Place[] {
  const places = getOrCreate(placesByName, name, () =>
    linesAfter(tableOf('names'), `${name}\t`).map((line) => {
      const [layer = '', kind = '', place = ''] = line.split('\t');
      return { layer, kind, place };
    }),
  );
  return places.filter(({ layer }) => layer === 'jdk' || SCALA_LAYERS[version].some((each) => each === layer));
}

function layersFor(version: ScalaVersion, packageName: string): readonly Layer[] {
  if (SCALA_PACKAGE.test(packageName)) return SCALA_LAYERS[version];
  if (!JDK_PACKAGE.test(packageName)) return [];
  // Scala 3 gives `Object` a parent.
  return version === '3' ? ['3', 'jdk'] : ['jdk'];
}

/** The rest of each line that starts with `prefix`. */
function linesAfter(table: Buffer, prefix: string): string[] {
  const lines: string[] = [];
  for (let start = findLine(table, prefix); start !== undefined;) {
    const end = table.indexOf(NEWLINE, start) + 1 || table.length;
    lines.push(table.toString('latin1', start + prefix.length, end - 1));
    start = compareAt(table, end, prefix) === 0 ? end : undefined;
  }
  return lines;
}

/** The offset of the first line that starts with `prefix`, by binary search. */
function findLine(table: Buffer, prefix: string): number | undefined {
  let low = 0;
  let high = table.length;
  while (low < high) {
    const middle = (low + high) >>> 1;
    const line = middle === 0 ? 0 : table.lastIndexOf(NEWLINE, middle - 1) + 1;
    if (compareAt(table, line, prefix) < 0) low = table.indexOf(NEWLINE, line) + 1 || table.length;
    else high = line;
  }
  return compareAt(table, low, prefix) === 0 ? low : undefined;
}

/** Compares the bytes at an offset with a prefix. It is zero if they start with it. */
function compareAt(table: Buffer, offset: number, prefix: string): number {
  for (let at = 0; at < prefix.length; at++) {
    const difference = (table[offset + at] ?? -1) - prefix.charCodeAt(at);
    if (difference !== 0) return difference;
  }
  return 0;
}

function tableOf(table: Table): Buffer {
  return getOrCreate(loaded, table, readTable);
}

function readTable(table: Table): Buffer {
  // This module runs from dist/ when bundled, and else from src/libraries/.
  const root = path.join(__dirname, path.basename(__dirname) === 'libraries' ? '../..' : '..');
  const file = path.join(root, 'stdlib', `${table}.txt`);
  try {
    return fs.readFileSync(file);
  } catch (cause) {
    throw new ScalaOverloadsError(`cannot read ${file}, which is part of scala-overloads; install it again`, { cause });
  }
}
