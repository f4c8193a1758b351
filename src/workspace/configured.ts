// How a configuration bears on loading. The command line and the server both start here, so that they agree.
import type { StatedClasspath } from './classpath/stated';
import type { Discovery } from './files/discover';
import { type LoadSettings, type LoadedProject, loadProject } from './files/load';
import { readOptional, relativePath } from './files/paths';
import type { Config } from './settings/config';
import { excluder } from './settings/exclusions';
import { type DetectionSettings, stated } from './versions/detect';
import { type Disk, cachedDisk } from './versions/disk';

/** A project whose files are found, but not yet read. */
export interface Surveyed {
  /** What paths are shown relative to. */
  readonly cwd: string;
  readonly root: string;
  readonly config: Config;
  readonly discovery: Discovery;
}

/** What a command line says beyond the configuration. */
interface Overrides extends Partial<Pick<LoadSettings, 'isWriting' | 'onProgress' | 'onSource'>> {
  readonly scala?: readonly string[];
  readonly exclude?: readonly string[];
  readonly classpath?: StatedClasspath;
}

export function loadConfigured(surveyed: Surveyed, overrides: Overrides): LoadedProject {
  const { cwd, config, discovery } = surveyed;
  const {
    isWriting = false,
    scala = [],
    exclude = [],
    classpath = config.classpath,
    onProgress = () => {},
    onSource = () => {},
  } = overrides;
  const isExcluded = excluder(config, cwd, exclude);
  const detection = detectionFor(surveyed, scala, readOptional);
  return loadProject(discovery, { isWriting, isExcluded, detection, classpath, onProgress, onSource });
}

/** `scala` is what `--scala` says. */
export function detectionFor(
  { cwd, root, config, discovery }: Surveyed,
  scala: readonly string[],
  read: Disk['read'],
): DetectionSettings {
  return {
    cwd,
    root,
    disk: cachedDisk(discovery.listings, read),
    demanded: stated(scala, '--scala'),
    configured: stated(config.scala, relativePath(cwd, config.file ?? cwd)),
  };
}
