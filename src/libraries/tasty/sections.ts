// The frame of a `.tasty` file: its version, its names and the section with its trees.
import { Unreadable } from '../declarations';
import { corrupt, Cursor } from './cursor';
import { Names } from './names';

const MAGIC = [0x5c, 0xa1, 0xab, 0x1f];
const UUID_LENGTH = 16;

/** Scala 3.N writes version 28.N. */
const MAJOR = 28;
const NEWEST_MINOR = 9;

export function readSections(bytes: Uint8Array): { names: Names; trees: Uint8Array } {
  const cursor = new Cursor(bytes);
  if (MAGIC.some((expected) => cursor.byte() !== expected)) corrupt('it does not start as TASTy does');
  checkVersion(cursor.natural(), cursor.natural());
  // A release candidate has an experimental version, and is read like the release.
  cursor.natural();
  const compilerNameLength = cursor.natural();
  cursor.take(compilerNameLength + UUID_LENGTH);
  const names = new Names(cursor.take(cursor.natural()));
  let trees: Uint8Array | undefined;
  // The later sections are of no use here, but a file that is cut in one of them is not to be trusted.
  while (!cursor.isAtEnd) {
    const title = cursor.natural();
    const content = cursor.take(cursor.natural());
    if (!trees && names.at(title).text === 'ASTs') trees = content;
  }
  return { names, trees: trees ?? corrupt('it has no trees') };
}

function checkVersion(major: number, minor: number): void {
  const version = `its TASTy version is ${major}.${minor}`;
  if (major < MAJOR) throw new Unreadable(`${version}, from before Scala 3.0`);
  if (major > MAJOR || minor > NEWEST_MINOR)
    throw new Unreadable(`${version}, and the newest known is ${MAJOR}.${NEWEST_MINOR}, of Scala 3.${NEWEST_MINOR}`);
}
