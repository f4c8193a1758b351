import fs from 'node:fs';
import path from 'node:path';
import { FORM_IDS, RULE_IDS, type FormId } from '../../model/ids';
import type { RunOptions } from '../../model/options';
import { statedClasspath, type StatedClasspath } from '../classpath/stated';
import { choose, chooseRelease } from './choices';
import { CONFIG_FILE } from '../files/layout';
import { foldersUp, isWithin, relativePath } from '../files/paths';
import type { Scope } from '../files/scope';
import { asObject, asText, readJsonFile } from './json-file';

export const CONFIG_KEYS = ['$schema', 'scala', 'exclude', 'rules', 'form', 'baseline', 'classpath'] as const;
const LEVELS = ['error', 'warning', 'info', 'off'] as const;

export interface Config {
  /** What its patterns and paths are relative to. Without a file, that is the project's root. */
  readonly folder: string;
  readonly file?: string;
  /** Series or full releases. */
  readonly scala: readonly string[];
  readonly exclude: readonly string[];
  readonly levels?: RunOptions['levels'];
  readonly preferredForm?: FormId;
  readonly baseline?: string;
  readonly classpath?: StatedClasspath;
}

/** The file that was named, else the nearest one from the paths up to the project's root. */
export function loadConfig(named: string | undefined, { folder, root }: Scope): Config {
  const file =
    named === undefined
      ? foldersUp(folder)
          .filter((each) => isWithin(root, each))
          .map((each) => path.join(each, CONFIG_FILE))
          .find((each) => fs.existsSync(each))
      : path.resolve(named);
  if (file === undefined) return { folder: root, scala: [], exclude: [] };
  return readJsonFile(file, (json) => interpret(json, file));
}

function interpret(json: Record<string, unknown>, file: string): Config {
  Object.keys(json).forEach((key) => choose('key', key, CONFIG_KEYS));
  const folder = fs.realpathSync.native(path.dirname(file));
  const form = choose('form', json.form ?? 'auto', ['auto', ...FORM_IDS]);
  const levels = Object.entries(asObject(json.rules ?? {}, '"rules"')).map(([rule, level]) => [
    choose('rule', rule, RULE_IDS),
    choose('level', level, LEVELS),
  ]);
  return {
    folder,
    file,
    scala: [json.scala ?? []].flat().map(chooseRelease),
    exclude: [json.exclude ?? []].flat().map((pattern) => asText(pattern, 'a pattern in "exclude"')),
    levels: Object.fromEntries(levels) as RunOptions['levels'],
    preferredForm: form === 'auto' ? undefined : form,
    baseline: json.baseline === undefined ? undefined : path.resolve(folder, asText(json.baseline, '"baseline"')),
    classpath: statedClasspath(json.classpath, relativePath(process.cwd(), file), folder),
  };
}
