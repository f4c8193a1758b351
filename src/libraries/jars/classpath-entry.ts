// One jar or class folder of a classpath, and what becomes of it when it cannot be read.
import fs from 'node:fs';
import path from 'node:path';
import { getSystemErrorMap } from 'node:util';
import { getOrCreate } from '../../model/collections';
import type { Stub } from '../../model/library';
import { Unreadable } from '../declarations';
import { stubText } from '../stub-text';
import { readSections } from '../tasty/sections';
import { ClassFolder } from './class-folder';
import { type ClassStore, joined } from './class-store';
import { readUnit } from './compiled-unit';
import { topLevelName } from './file-names';
import { Jar } from './jar';

/**
 * An entry that cannot be opened is left out whole. A file that turns out bad later is left out alone: the others
 * have their checksums, answers that were given cannot be taken back, and none may depend on the order of the questions.
 */
export class ClasspathEntry {
  private opened: ClassStore | null | undefined;
  private hasComplained = false;
  private readonly stubs = new Map<string, Stub | null>();

  constructor(
    private readonly location: string,
    private readonly onNotice: (message: string) => void,
  ) {}

  /** Nothing if the entry is left out. */
  get store(): ClassStore | undefined {
    if (this.opened === undefined) {
      try {
        this.opened = this.open();
      } catch (error) {
        this.opened = null;
        this.complain(`cannot read ${this.location}: ${causeOf(error)}; going on without it`);
      }
    }
    return this.opened ?? undefined;
  }

  stubOf(folder: string, stem: string): Stub | undefined {
    const { store } = this;
    if (!store?.has(folder, stem, '.class') && !store?.has(folder, stem, '.tasty')) return undefined;
    return getOrCreate(this.stubs, joined(folder, stem), () => this.readStub(store, folder, stem)) ?? undefined;
  }

  private open(): ClassStore {
    const stats = fs.statSync(this.location);
    if (stats.isDirectory() && holdsOnlyJars(this.location))
      throw new Unreadable('it is a folder of jars, which needs `/*` after its name');
    if (stats.isDirectory())
      return new ClassFolder(this.location, (error, folder) => this.leaveOut(`${folder}/`, error));
    if (!stats.isFile()) throw new Unreadable('it is no jar and no folder');
    const jar = new Jar(this.location);
    // One compiler wrote all of them, so a sample tells a format from the future before anything is taken from the jar.
    const sample = jar.sampleTasty();
    if (sample) readSections(sample);
    return jar;
  }

  private readStub(store: ClassStore, folder: string, stem: string): Stub | null {
    try {
      const unit = readUnit(store, folder, stem);
      if (!unit) return null;
      const { packageName, language, declarations } = unit;
      const name = topLevelName(stem) ?? stem;
      return { packageName, name, language, text: stubText(declarations), origin: path.basename(this.location) };
    } catch (error) {
      this.leaveOut(joined(folder, stem), error);
      return null;
    }
  }

  private leaveOut(name: string, error: unknown): void {
    const problem = `cannot read ${name} in ${this.location}: ${causeOf(error)}`;
    this.complain(`${problem}; going on without the classes that cannot be read there`);
  }

  private complain(message: string): void {
    if (!this.hasComplained) this.onNotice(message);
    this.hasComplained = true;
  }
}

function holdsOnlyJars(folder: string): boolean {
  const names = fs.readdirSync(folder);
  return names.length > 0 && names.every((name) => name.endsWith('.jar'));
}

/** An error that is neither the file's nor the system's is a bug, and is thrown on. */
function causeOf(error: unknown): string {
  if (error instanceof Unreadable) return error.message;
  const { errno, code } = error as NodeJS.ErrnoException;
  if (errno === undefined) throw error;
  return code === 'ENOENT' ? 'it does not exist' : (getSystemErrorMap().get(errno)?.[1] ?? `error ${code}`);
}
