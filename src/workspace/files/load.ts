import { decode, type DecodedText, type Encoding } from '../../fix/write/encoding';
import { whyReadOnly } from '../../fix/write/read-only';
import { causeOf } from '../../fix/write/system-error';
import { memoized } from '../../model/collections';
import type { Skipped } from '../../model/report';
import { UNKNOWN_VERSION, type Source } from '../../model/source';
import { ProjectLibraries } from '../classpath/project-libraries';
import type { StatedClasspath } from '../classpath/stated';
import { maxColumnsBelow } from '../settings/scalafmt';
import { VersionDetector, type DetectionSettings, type ReadFile } from '../versions/detect';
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
  /** Gets each Scala source as soon as it is read. */
  readonly onSource: (source: Source) => void;
}

export function loadProject(discovery: Discovery, settings: LoadSettings): LoadedProject {
  const { isWriting, isExcluded, detection, classpath, onProgress, onSource } = settings;
  const { cwd, root } = detection;
  const files = new Map<string, LoadedFile>();
  const skipped: Skipped[] = discovery.unreadable
    .filter(({ path }) => !isExcluded(path))
    .map(({ path, reason }) => ({ file: relativePath(cwd, path), reason, scope: 'file' }));

  const libraries = new ProjectLibraries(classpath, discovery, detection, () => files.values());
  const all = withGenerated(discovery.files, libraries.generated);
  const contentOf = memoized(readScala);
  const everyText = (): ReadFile[] =>
    all.flatMap((found) => {
      const content = found.path.endsWith('.java') ? undefined : contentOf(found);
      return typeof content === 'object' ? { file: found.path, text: content.text } : [];
    });

  const detector = new VersionDetector(detection, everyText, libraries.traces);
  const maxColumnOf = maxColumnsBelow(root);
  const sources = all.flatMap((found, index): Source | [] => {
    onProgress('reading', index, all.length);
    const path = relativePath(cwd, found.path);
    const projectPath = root === cwd ? path : relativePath(root, found.path);
    if (path.endsWith('.java')) return javaSource(found, path, projectPath, libraries);
    const selected = found.withinPaths && !isExcluded(found.path);
    const content = contentOf(found);
    if (typeof content === 'string') {
      if (selected) skipped.push({ file: path, reason: content, scope: 'file' });
      return [];
    }
    const { realPath } = found;
    const { text, encoding } = content;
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
    onSource(file);
    return file;
  });
  return { sources, files, skipped, libraries };
}

/** Its text, or why that cannot be read. */
function readScala({ stored, realPath }: FoundFile): DecodedText | string {
  try {
    return stored ? decode(stored) : readSourceFile(realPath);
  } catch (error) {
    return causeOf(error);
  }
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
