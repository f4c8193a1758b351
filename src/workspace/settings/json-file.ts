import fs from 'node:fs';
import { decode } from '../../fix/write/encoding';
import { causeOf } from '../../fix/write/system-error';
import { ScalaOverloadsError } from '../../model/error';
import { noteConsulted } from '../files/consulted';
import { relativePath } from '../files/paths';

/** Reads a JSON object and hands it to `interpret`. Whatever goes wrong, the message names the file. */
export function readJsonFile<Result>(file: string, interpret: (json: Record<string, unknown>) => Result): Result {
  noteConsulted(file);
  try {
    return interpret(asObject(parseJson(decode(fs.readFileSync(file)).text), 'the file'));
  } catch (error) {
    throw new ScalaOverloadsError(`${relativePath(process.cwd(), file)}: ${causeOf(error)}`);
  }
}

export function asObject(value: unknown, what: string): Record<string, unknown> {
  if (typeof value === 'object' && value !== null && !Array.isArray(value)) return value as Record<string, unknown>;
  throw new ScalaOverloadsError(`${what} must hold a JSON object`);
}

export function asText(value: unknown, what: string): string {
  if (typeof value === 'string' && value !== '') return value;
  throw new ScalaOverloadsError(`${what} must be a string that is not empty, not ${JSON.stringify(value)}`);
}

export function asTexts(value: unknown, what: string): string[] {
  if (Array.isArray(value) && value.every((item): item is string => typeof item === 'string')) return value;
  throw new ScalaOverloadsError(`${what} must be a list of strings`);
}

export function parseJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch (error) {
    const message = causeOf(error).replace(
      / in JSON at position (\d+).*/,
      (_, offset: string) => ` in line ${text.slice(0, Number(offset)).split('\n').length}`,
    );
    throw new ScalaOverloadsError(`not valid JSON: ${message}`);
  }
}
