import fs from 'node:fs';
import { causeOf } from '../../fix/write/system-error';
import { noteConsulted } from '../files/consulted';
import { relativePath } from '../files/paths';
import { readSourceFile } from '../files/read-file';
import { asObject, parseJson } from '../settings/json-file';
import type { Notify } from './module';

/** Reads the files that hold classpaths. One that is broken or too large gets a notice, and gives nothing. */
export class LeftFiles {
  constructor(
    private readonly cwd: string,
    private readonly notify: Notify,
  ) {}

  /** As the user sees it. */
  show(file: string): string {
    return relativePath(this.cwd, file);
  }

  read<Result>(file: string, interpret: (text: string) => Result): Result | undefined {
    noteConsulted(file);
    try {
      return interpret(readSourceFile(file).text);
    } catch (error) {
      this.notify(`Not used for the classpath: ${this.show(file)}: ${causeOf(error)}`);
      return undefined;
    }
  }

  readJson<Result>(file: string, interpret: (json: Record<string, unknown>) => Result): Result | undefined {
    return this.read(file, (text) => interpret(asObject(parseJson(text), 'the file')));
  }
}

/** Nothing if the file is not there. */
export function timeOfWriting(file: string): number | undefined {
  noteConsulted(file);
  try {
    return fs.statSync(file, { throwIfNoEntry: false })?.mtimeMs;
  } catch {
    return undefined;
  }
}

/** Those that are there. Files of the same age keep their order. */
export function newestFirst(files: readonly string[]): string[] {
  return files
    .flatMap((file) => {
      const time = timeOfWriting(file);
      return time === undefined ? [] : { file, time };
    })
    .sort((a, b) => b.time - a.time)
    .map(({ file }) => file);
}
