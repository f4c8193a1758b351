// Classpaths as build tools print them.
import os from 'node:os';
import path from 'node:path';
import { asTexts } from '../settings/json-file';

const MILL_LIST = /"q?ref:/;
const MILL_HASH = /^q?ref:(?:v\w:)?-?[0-9a-f]+:/;
const SBT_LIST = /^(?:List|Vector|Seq|ArraySeq)\((.*)\)$/;
const SBT_HASH = />\w+-\w+(?:\/\d+)?$/;

/** Reads lines of paths that are joined as for `java`, and the lists of Mill and of sbt 2. `base` is the build's folder. */
export function printedEntries(text: string, base: string): string[] {
  if (MILL_LIST.test(text)) return millPaths(quotedIn(text), base);
  return text
    .split(/[\r\n]/)
    .map((line) => line.trim())
    .flatMap((line) => SBT_LIST.exec(line)?.[1]?.split(', ') ?? line.split(path.delimiter))
    .filter((entry) => entry !== '')
    .map((entry) => path.resolve(base, withRoot(entry.replace(SBT_HASH, ''), base)));
}

function quotedIn(json: string): string[] {
  return (json.match(/"(?:[^"\\\n]|\\["\\/])*"/g) ?? []).map((text) => text.slice(1, -1).replace(/\\(.)/g, '$1'));
}

/** Mill writes `qref:v1:1a2b3c4d:/path`, and before 0.11 `ref:1a2b3c4d:/path`. */
export function millPaths(references: unknown, base: string): string[] {
  return asTexts(references, 'a list of paths').map((each) => path.resolve(base, each.replace(MILL_HASH, '')));
}

/** sbt 2 names the folders that differ between machines. It does not record them, so their defaults have to do. */
function withRoot(entry: string, base: string): string {
  return entry.replace(/^\$\{(\w+)\}/, (placeholder, name: string) => {
    const home = os.homedir();
    const roots = new Map([
      ['BASE', base],
      ['OUT', path.join(base, 'target', 'out')],
      ['CSR_CACHE', process.env.COURSIER_CACHE || coursierCache(home)],
      ['IVY_HOME', path.join(home, '.ivy2')],
      ['SBT_BOOT', path.join(home, '.sbt', 'boot')],
    ]);
    return roots.get(name) ?? placeholder;
  });
}

function coursierCache(home: string): string {
  const { LOCALAPPDATA, XDG_CACHE_HOME } = process.env;
  if (process.platform === 'darwin') return path.join(home, 'Library', 'Caches', 'Coursier', 'v1');
  if (process.platform !== 'win32') return path.join(XDG_CACHE_HOME || path.join(home, '.cache'), 'coursier', 'v1');
  return path.join(LOCALAPPDATA || path.join(home, 'AppData', 'Local'), 'Coursier', 'Cache', 'v1');
}
