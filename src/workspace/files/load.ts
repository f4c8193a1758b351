import { decode, type DecodedText, type Encoding } from '../../fix/write/encoding';
import { whyReadOnly } from '../../fix/write/read-only';
import { causeOf } from '../../fix/write/system-error';
import type { Skipped } from '../../model/report';
import { UNKNOWN_VERSION, type Source } from '../../model/source';
import { ProjectLibraries } from '../classpath/project-libraries';
import type { StatedClasspath } from '../classpath/stated';
import { maxColumnsBelow } from '../settings/scalafmt';
import { VersionDetector, type DetectionSettings } from '../versions/detect';
import type { Discovery, FoundFile } from './discover';
import { isScalaFile } from './layout';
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
  readonly libraries: ProjectLibraries;
}

export interface LoadSettings {
  /** Whether this user is about to write. A report or a patch may be made for somebody else. */
  readonly isWriting: boolean;
  readonly isExcluded: (file: string) => boolean;
  readonly detection: DetectionSettings;
  /** Without it, what a build has left is used. */
  readonly classpath: StatedClasspath | undefined;
  readonly onProgress: (step: string, done: number, total: number) => void;
}

export function loadProject(discovery: Discovery, settings: LoadSettings): LoadedProject {
  const { isWriting, isExcluded, detection, classpath, onProgress } = settings;
  const { cwd, root } = detection;
  const files = new Map<string, LoadedFile>();
  const skipped: Skipped[] = discovery.unreadable
    .filter(({ path }) => !isExcluded(path))
    .map(({ path, reason }) => ({ file: relativePath(cwd, path), reason, scope: 'file' }));

  const libraries = new ProjectLibraries(classpath, discovery, detection, () => files.values());
  const all = withGenerated(discovery.files, libraries.generated);
  const read = new Map<FoundFile, DecodedText & { file: string; selected: boolean }>();
  all.forEach((found, index) => {
    onProgress('reading', index, all.length);
    if (found.path.endsWith('.java')) return;
    const selected = found.withinPaths && !isExcluded(found.path);
    try {
      const { text, encoding } = found.stored ? decode(found.stored) : readSourceFile(found.realPath);
      read.set(found, { file: found.path, text, encoding, selected });
    } catch (error) {
      if (selected) skipped.push({ file: relativePath(cwd, found.path), reason: causeOf(error), scope: 'file' });
    }
  });

  const detector = new VersionDetector(detection, [...read.values()], libraries.traces);
  const maxColumnOf = maxColumnsBelow(root);
  const sources = all.flatMap((found): Source | [] => {
    const path = relativePath(cwd, found.path);
    const projectPath = root === cwd ? path : relativePath(root, found.path);
    const content = read.get(found);
    if (!content) return path.endsWith('.java') ? javaSource(found, path, projectPath, libraries) : [];
    const { realPath } = found;
    const { text, encoding, selected } = content;
    const { scala, rejectsUsingArguments } = detector.versionsOf(found.path, text);
    const whyUnwritable = (): string | undefined => found.obstacle ?? obstacleToWriting(realPath, isWriting);
    const classpathOn = libraries.classpathOf(found.path, scala);
    const file = {
      path,
      projectPath,
      text,
      scala,
      rejectsUsingArguments,
      classpathOn,
      selected,
      whyUnwritable,
      maxColumn: (): number | undefined => maxColumnOf(found.path),
      realPath,
      encoding,
    };
    files.set(path, file);
    return file;
  });
  return { sources, files, skipped, libraries };
}

function withGenerated(files: readonly FoundFile[], generated: readonly string[]): readonly FoundFile[] {
  if (generated.length === 0) return files;
  const added = generated.map((path) => ({ path, realPath: path, withinPaths: false }));
  return [...files, ...added].sort((a, b) => (a.path < b.path ? -1 : 1));
}

function obstacleToWriting(file: string, isWriting: boolean): string | undefined {
  // Recovery would refuse to put such a file back.
  if (!isScalaFile(file)) return 'is linked under a Scala name but has none itself';
  return whyReadOnly(file, isWriting);
}

/** Few Java files are ever needed, so each is read on first use. One that cannot be read declares nothing. */
function javaSource(found: FoundFile, path: string, projectPath: string, libraries: ProjectLibraries): Source {
  let text: string | undefined;
  const peek = (): string => {
    try {
      return text ?? readSourceFile(found.realPath).text;
    } catch {
      return '';
    }
  };
  return {
    path,
    projectPath,
    scala: UNKNOWN_VERSION,
    classpathOn: libraries.classpathOf(found.path, UNKNOWN_VERSION),
    selected: false,
    peek,
    get text(): string {
      return (text ??= peek());
    },
  };
}
