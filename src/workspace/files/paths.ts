import fs from 'node:fs';
import path from 'node:path';
import { noteConsulted } from './consulted';

/** `file` as seen from `folder`, with forward slashes. */
export function relativePath(folder: string, file: string): string {
  const isBelow = file.startsWith(folder) && file[folder.length] === path.sep;
  const relative = isBelow ? file.slice(folder.length + 1) : path.relative(folder, file);
  return path.sep === '/' ? relative : relative.replaceAll(path.sep, '/');
}

/** True also for the folder itself. */
export function isWithin(folder: string, file: string): boolean {
  return file === folder || file.startsWith(folder.endsWith(path.sep) ? folder : folder + path.sep);
}

/** The folder itself, then its parent, up to the top of the file system. */
export function foldersUp(folder: string): string[] {
  const parent = path.dirname(folder);
  return parent === folder ? [folder] : [folder, ...foldersUp(parent)];
}

export function commonFolder([first = '', ...others]: readonly string[]): string {
  return foldersUp(first).find((folder) => others.every((other) => isWithin(folder, other))) ?? first;
}

/** For files that only give hints: one that is missing or unreadable gives none. */
export function readOptional(file: string): string | undefined {
  noteConsulted(file);
  try {
    // Reading a named pipe would wait for a writer.
    if (!fs.statSync(file, { throwIfNoEntry: false })?.isFile()) return undefined;
    return fs.readFileSync(file, 'utf8').replace(/^\ufeff/, '');
  } catch {
    return undefined;
  }
}

export function listOptional(folder: string): string[] {
  noteConsulted(folder);
  try {
    return fs.readdirSync(folder);
  } catch {
    return [];
  }
}
