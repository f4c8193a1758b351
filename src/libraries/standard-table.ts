// The table of the standard libraries in stdlib/, which `npm run stdlib` writes. Each file is a sorted list of lines
// `package<TAB>name<TAB>stub`. A run needs few of them, so a file is searched as bytes and never split.
import fs from 'node:fs';
import path from 'node:path';
import { addTo, distinct, getOrCreate } from '../model/collections';
import { ScalaOverloadsError } from '../model/error';
import type { ScalaVersion } from '../model/source';

type Layer = ScalaVersion | 'jdk';

/** Topmost first: an entry hides that of the same name in later layers. */
const SCALA_LAYERS: Record<ScalaVersion, readonly Layer[]> = { '2.12': ['2.12'], '2.13': ['2.13'], '3': ['3', '2.13'] };
const NEWLINE = 0x0a;
const MAX_KEY_LENGTH = 120;

const loaded = new Map<Layer, Buffer>();

/**
 * Scala source that declares a top-level class, trait or type of the standard library with its companion. The name
 * `package` gives the package object, which also holds Scala 3's top-level definitions.
 */
export function standardStub(version: ScalaVersion, packageName: string, name: string): string | undefined {
  const key = `${packageName}\t${name}\t`;
  for (const layer of layersFor(version, packageName)) {
    const table = tableOf(layer);
    const start = findLine(table, key);
    if (start !== undefined) return table.toString('latin1', start + key.length, table.indexOf(NEWLINE, start));
  }
  return undefined;
}

/** Whether the standard library has this package, be it only as the parent of others (`java`). */
export function isStandardPackage(version: ScalaVersion, packageName: string): boolean {
  return layersFor(version, packageName).some((layer) =>
    ['\t', '.'].some((separator) => findLine(tableOf(layer), packageName + separator) !== undefined),
  );
}

const packagesByName = new Map<Layer, Map<string, string[]>>();

/** The packages that have a top-level definition of this name. */
export function standardPackagesWith(version: ScalaVersion, name: string): string[] {
  return distinct(
    [...SCALA_LAYERS[version], 'jdk' as const].flatMap(
      (layer) => getOrCreate(packagesByName, layer, indexNames).get(name) ?? [],
    ),
  );
}

function indexNames(layer: Layer): Map<string, string[]> {
  const table = tableOf(layer);
  const index = new Map<string, string[]>();
  for (let line = 0; line < table.length; line = table.indexOf(NEWLINE, line) + 1 || table.length) {
    const [packageName = '', name = ''] = table.toString('latin1', line, line + MAX_KEY_LENGTH).split('\t', 2);
    addTo(index, name, packageName);
  }
  return index;
}

/** A class or type that a standard class or object declares. */
export interface MemberType {
  readonly isClass: boolean;
  /** The top-level class of the JDK that it is a static member of. */
  readonly staticIn: string | undefined;
}

const memberTypesByLayer = new Map<Layer, Map<string, MemberType[]>>();

/** Those of a name, without the aliases that stand for a namesake. */
export function standardMemberTypes(version: ScalaVersion, name: string): MemberType[] {
  return [...SCALA_LAYERS[version], 'jdk' as const].flatMap(
    (layer) => getOrCreate(memberTypesByLayer, layer, indexMemberTypes).get(name) ?? [],
  );
}

/** Stubs are generated, so the words of a member have one space between them. */
const MEMBER_TYPE = / (?:(?:class|trait) (\w+)|type (\w+)\b(?!(?:\[[^=;]*\])? = [\w.]*\.\2\b))/g;

function indexMemberTypes(layer: Layer): Map<string, MemberType[]> {
  const text = tableOf(layer).toString('latin1');
  const index = new Map<string, MemberType[]>();
  for (const line of text.split('\n')) {
    const nameStart = line.indexOf('\t') + 1;
    const outer = line.slice(nameStart, line.indexOf('\t', nameStart));
    MEMBER_TYPE.lastIndex = 0;
    for (let match; (match = MEMBER_TYPE.exec(line));) {
      const [, className, typeName = ''] = match;
      if (className === outer) continue;
      const isStatic = layer === 'jdk' && line.slice(0, match.index).includes(`object ${outer} `);
      addTo(index, className ?? typeName, { isClass: className !== undefined, staticIn: isStatic ? outer : undefined });
    }
  }
  return index;
}

function layersFor(version: ScalaVersion, packageName: string): readonly Layer[] {
  if (packageName.startsWith('scala')) return SCALA_LAYERS[version];
  if (!packageName.startsWith('java')) return [];
  // Scala 3 gives `Object` a parent.
  return version === '3' ? ['3', 'jdk'] : ['jdk'];
}

/** The offset of the first line that starts with `prefix`, by binary search. */
function findLine(table: Buffer, prefix: string): number | undefined {
  const startOfLine = (offset: number): string => table.toString('latin1', offset, offset + prefix.length);
  let low = 0;
  let high = table.length;
  while (low < high) {
    const middle = (low + high) >>> 1;
    const line = middle === 0 ? 0 : table.lastIndexOf(NEWLINE, middle - 1) + 1;
    if (startOfLine(line) < prefix) low = table.indexOf(NEWLINE, line) + 1 || table.length;
    else high = line;
  }
  return startOfLine(low) === prefix ? low : undefined;
}

function tableOf(layer: Layer): Buffer {
  let table = loaded.get(layer);
  if (table === undefined) {
    table = readLayer(layer);
    loaded.set(layer, table);
  }
  return table;
}

function readLayer(layer: Layer): Buffer {
  // This module runs from dist/ when bundled, and else from src/project/standard/.
  const root = path.join(__dirname, path.basename(__dirname) === 'libraries' ? '../..' : '..');
  const file = path.join(root, 'stdlib', `${layer}.txt`);
  try {
    return fs.readFileSync(file);
  } catch (cause) {
    throw new ScalaOverloadsError(`cannot read ${file}, which is part of scala-overloads; install it again`, { cause });
  }
}
