import { discover } from '../../../src/workspace/files/discover';
import { readOptional } from '../../../src/workspace/files/paths';
import { resolveScope } from '../../../src/workspace/files/scope';
import { stated, VersionDetector } from '../../../src/workspace/versions/detect';
import { cachedDisk } from '../../../src/workspace/versions/disk';
import { Project } from './project';

export const MAIN = 'src/main/scala/A.scala';
export const UNKNOWN = '2.12|2.13|3?';

interface Options {
  readonly text?: string;
  readonly demanded?: readonly string[];
  readonly configured?: readonly string[];
}

/** `2.13+3` for a file that both build, `2.13|3?` for one that either may. */
export function detect(files: Record<string, string>, file: string, options: Options = {}): string {
  const { text = '', demanded = [], configured = [] } = options;
  const project = new Project({ '.git/HEAD': '', ...files, [file]: text });
  const { root } = project;
  const detector = new VersionDetector({
    cwd: root,
    root,
    disk: cachedDisk(discover(resolveScope([file], root)).listings, readOptional),
    demanded: stated(demanded, 'the test'),
    configured: stated(configured, 'the test'),
  });
  const { versions, known } = detector.versionsOf(project.path(file), text).scala;
  return known ? versions.join('+') : `${versions.join('|')}?`;
}
