import fs from 'node:fs';
import path from 'node:path';
import { causeOf } from '../../fix/write/system-error';
import { ScalaOverloadsError } from '../../model/error';
import { toJson } from '../../report/json';
import { noteConsulted } from '../files/consulted';
import { DEFAULT_BASELINE_FILE } from '../files/layout';
import type { Config } from './config';
import { asObject, asText, readJsonFile } from './json-file';

const FORMAT_VERSION = 1;

/** An accepted finding. The fingerprint identifies it; the rest tells a reviewer what it is. */
export interface BaselineEntry {
  /** Relative to the project's root. */
  readonly file: string;
  readonly symbol: string;
  readonly rule: string;
  readonly fingerprint: string;
}

/** The one that is stated, else the configuration's; `false` states none. A named one must exist, unless it is to be written. */
export function baselineOf(
  config: Config,
  stated?: string | false,
  isToBeWritten: boolean = false,
): { readonly file: string; readonly entries: readonly BaselineEntry[] } {
  const named = stated ? path.resolve(stated) : config.baseline;
  const file = named ?? path.join(config.folder, DEFAULT_BASELINE_FILE);
  noteConsulted(file);
  const mustExist = named !== undefined && !isToBeWritten;
  const isUsed = stated !== false && (mustExist || fs.existsSync(file));
  return { file, entries: isUsed ? readBaseline(file) : [] };
}

function readBaseline(file: string): BaselineEntry[] {
  return readJsonFile(file, ({ version, findings }) => {
    if (typeof version === 'number' && version !== FORMAT_VERSION) {
      throw new ScalaOverloadsError(`it has format ${version}, and this release reads format ${FORMAT_VERSION}`);
    }
    if (version !== FORMAT_VERSION || !Array.isArray(findings)) {
      throw new ScalaOverloadsError('it is no baseline, which has a "version" and a list of "findings"');
    }
    return findings.map((finding) => {
      const entry = asObject(finding, 'each of "findings"');
      const field = (name: string): string => asText(entry[name], `"${name}" of a finding`);
      const symbol = entry.symbol === '' ? '' : field('symbol');
      return { file: field('file'), symbol, rule: field('rule'), fingerprint: field('fingerprint') };
    });
  });
}

/** Sorted by name rather than by line, so that moving code does not change the file. */
export function writeBaseline(file: string, entries: readonly BaselineEntry[]): void {
  const key = (entry: BaselineEntry): string => [entry.file, entry.symbol, entry.rule, entry.fingerprint].join('\0');
  const findings = entries.toSorted((a, b) => (key(a) < key(b) ? -1 : 1));
  const target = fs.existsSync(file) ? fs.realpathSync(file) : file;
  const draft = `${target}.${process.pid}.tmp`;
  try {
    fs.mkdirSync(path.dirname(target), { recursive: true });
    // Whatever has the draft's name is replaced, since writing to a link would follow it.
    fs.rmSync(draft, { force: true });
    fs.writeFileSync(draft, toJson({ version: FORMAT_VERSION, findings }), { flag: 'wx' });
    fs.renameSync(draft, target);
  } catch (error) {
    if (fs.existsSync(draft)) fs.unlinkSync(draft);
    throw new ScalaOverloadsError(`cannot write ${file}: ${causeOf(error)}`);
  }
}
