// Finds the source that a path in a build's output means. The build may have run in another folder, or in a container.
import path from 'node:path';
import { groupBy } from '../../model/collections';
import type { Source } from '../../model/source';

const withSlashes = (file: string): string => file.replaceAll('\\', '/');

function withoutScheme(printed: string): string {
  const [, address] = /file:(?:\/\/)?(\/.*)/.exec(printed) ?? [];
  try {
    return address === undefined ? printed : decodeURIComponent(address);
  } catch {
    return address ?? printed;
  }
}

const endsWithPath = (whole: string, tail: string): boolean =>
  whole.endsWith(tail) && /^[/ ]?$/.test(whole.charAt(whole.length - tail.length - 1));

/** The function gives nothing for a file that is not the project's, or that could be several. */
export function sourceFinder(sources: readonly Source[], cwd: string): (printed: string) => Source | undefined {
  const byName = groupBy(sources, (source) => path.posix.basename(source.path).replace(/.* /, ''));
  return (printed) => {
    const file = path.posix.normalize(withSlashes(withoutScheme(printed)));
    const namesakes = byName.get(path.posix.basename(file).replace(/.* /, '')) ?? [];
    const exact = namesakes.find((source) => path.resolve(cwd, source.path) === path.resolve(cwd, file));
    const [fromElsewhere] = namesakes
      .filter(({ projectPath }) => endsWithPath(file, projectPath))
      .sort((one, other) => other.projectPath.length - one.projectPath.length);
    const tail = file.replace(/^(?:\.\.\/)+/, '');
    const fromModule = namesakes.filter(({ projectPath }) => endsWithPath(projectPath, tail));
    return exact ?? fromElsewhere ?? (fromModule.length === 1 ? fromModule[0] : undefined);
  };
}
