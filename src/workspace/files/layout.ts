// What the names of files and folders mean in a Scala project.

export const CONFIG_FILE = 'scala-overloads.json';
export const DEFAULT_BASELINE_FILE = 'scala-overloads-baseline.json';
export const MILL_FILES = ['build.mill', 'build.mill.scala', 'build.sc', 'build.mill.yaml'];
export const GRADLE_FILES = ['build.gradle', 'build.gradle.kts', 'settings.gradle', 'settings.gradle.kts'];
export const BUILD_FILES: ReadonlySet<string> = new Set([
  'build.sbt',
  'pom.xml',
  'project.scala',
  ...MILL_FILES,
  ...GRADLE_FILES,
]);

const TOOL_FOLDERS = new Set([
  ...['.git', '.hg', '.svn', '.jj', '.idea', '.vscode', '.history', 'node_modules'],
  ...['.bloop', '.bsp', '.metals', '.scala-build', '.ammonite', '.gradle', '.m2', '.ivy2', '.sbt'],
  ...['src_managed', 'lib_managed'],
]);
const SOURCE_FOLDER = /^(?:(?:src|scala)(?:[-_].*)?|java|app|test)$/;

export function isScalaFile(name: string): boolean {
  return name.endsWith('.scala') || name.endsWith('.sc');
}

/** Whether the folders in this one are packages, given its name, what it holds, and the answer for its parent. */
export function holdsPackages(name: string, entries: readonly string[], parentHoldsPackages: boolean): boolean {
  if (entries.some((entry) => entry === 'src' || (BUILD_FILES.has(entry) && entry !== 'project.scala'))) return false;
  return parentHoldsPackages || SOURCE_FOLDER.test(name);
}

/** Build tools pass over hidden files, which are the locks and metadata of editors and file managers. */
export function isSource(name: string): boolean {
  return (isScalaFile(name) || name.endsWith('.java')) && !name.startsWith('.');
}

export function isToolFolder(name: string): boolean {
  return TOOL_FOLDERS.has(name);
}

/** Bazel keeps its output elsewhere, behind links such as `bazel-bin` and `bazel-<project>`. */
export function isBazelLink(name: string): boolean {
  return name.startsWith('bazel-');
}

/** `target`, `out` and `build` are also good names for a package. */
export function isBuildOutput(name: string, siblings: readonly string[], amongPackages: boolean): boolean {
  if (amongPackages) return false;
  if (name === 'build') return siblings.some((sibling) => GRADLE_FILES.includes(sibling));
  return name === 'target' || name === 'out';
}
