import type { Encoding } from '../../fix/write/encoding';
import { causeOf } from '../../fix/write/system-error';
import type { Skipped } from '../../model/report';
import { UNKNOWN_VERSION, type Source, type VersionSet } from '../../model/source';
import type { Discovery, FoundFile } from './discover';
import { relativePath } from './paths';
import { readSourceFile } from './read-file';

/** A Scala source, with what it takes to write it back. */
export interface LoadedFile extends Source {
  readonly realPath: string;
  readonly encoding: Encoding;
}

export interface LoadedProject {
  readonly sources: readonly Source[];
  /** The Scala files among `sources`, by `path`. */
  readonly files: ReadonlyMap<string, LoadedFile>;
  readonly skipped: readonly Skipped[];
}

export interface LoadSettings {
  readonly cwd: string;
  readonly root: string;
  readonly isExcluded: (file: string) => boolean;
  readonly versionsOf: (file: string, text: string) => VersionSet;
  readonly onProgress: (step: string, done: number, total: number) => void;
}

export function loadProject(discovery: Discovery, settings: LoadSettings): LoadedProject {
  const { cwd, root, isExcluded, versionsOf, onProgress } = settings;
  const sources: Source[] = [];
  const files = new Map<string, LoadedFile>();
  const skipped: Skipped[] = discovery.unreadable
    .filter(({ path }) => !isExcluded(path))
    .map(({ path, reason }) => ({ file: relativePath(cwd, path), reason, scope: 'file' }));

  discovery.files.forEach((found, index) => {
    onProgress('reading', index, discovery.files.length);
    const path = relativePath(cwd, found.path);
    const projectPath = relativePath(root, found.path);
    if (path.endsWith('.java')) return void sources.push(javaSource(found, path, projectPath));
    const selected = found.withinPaths && !isExcluded(found.path);
    let decoded;
    try {
      decoded = readSourceFile(found.realPath);
    } catch (error) {
      if (selected) skipped.push({ file: path, reason: causeOf(error), scope: 'file' });
      return;
    }
    const { text, encoding } = decoded;
    const scala = versionsOf(found.path, text);
    const file: LoadedFile = { path, projectPath, text, scala, selected, realPath: found.realPath, encoding };
    files.set(path, file);
    sources.push(file);
  });
  return { sources, files, skipped };
}

/** Few Java files are ever needed, so each is read on first use. One that cannot be read declares nothing. */
function javaSource({ realPath }: FoundFile, path: string, projectPath: string): Source {
  let text: string | undefined;
  return {
    path,
    projectPath,
    scala: UNKNOWN_VERSION,
    selected: false,
    get text(): string {
      try {
        text ??= readSourceFile(realPath).text;
      } catch {
        text = '';
      }
      return text;
    },
  };
}
