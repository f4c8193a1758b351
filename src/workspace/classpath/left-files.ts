import { causeOf } from '../../fix/write/system-error';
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
