import type { ClasspathReport } from '../../model/report';
import type { ScalaVersion, Source, VersionSet } from '../../model/source';
import type { Discovery } from '../files/discover';
import { isWithin } from '../files/paths';
import type { DetectionSettings, Traces } from '../versions/detect';
import { inOrder } from '../versions/version-set';
import { Classpaths } from './classpaths';
import { homeOfOutput } from './entries';
import { FoundClasspaths } from './found';
import { LeftFiles } from './left-files';
import type { ModuleClasspath } from './module';
import { statedModules, type StatedClasspath } from './stated';

/** The classpaths of a project on the disk: the one that the user states, else those that its builds have left. */
export class ProjectLibraries {
  private readonly classpaths: Classpaths;
  private readonly stated: readonly ModuleClasspath[] = [];
  private readonly found: FoundClasspaths | undefined;

  /** `sources` is asked only once all are loaded. */
  constructor(
    stated: StatedClasspath | undefined,
    discovery: Discovery,
    { cwd, root, disk }: DetectionSettings,
    sources: () => Iterable<Source>,
  ) {
    this.classpaths = new Classpaths((entry) => {
      const home = homeOfOutput(entry);
      return (home !== undefined && isWithin(root, home)) || this.found?.outputs.has(entry) === true;
    });
    const files = new LeftFiles(cwd, this.classpaths.notify);
    if (stated) {
      // A script is run by a tool of its own, and says nothing of the build.
      const builtWith = (): ScalaVersion[] =>
        inOrder([...sources()].flatMap(({ path, scala }) => (path.endsWith('.sc') ? [] : scala.versions)));
      this.stated = statedModules(stated, builtWith, files);
    } else {
      const found = new FoundClasspaths(discovery, root, disk, files);
      this.found = found.isEmpty ? undefined : found;
    }
  }

  get traces(): Traces | undefined {
    return this.found;
  }

  /** The real paths of the sources that a build has generated. */
  get generated(): string[] {
    return [...(this.found?.generated.keys() ?? [])];
  }

  /** `file` is absolute. */
  classpathOf(file: string, scala: VersionSet): Source['classpathOn'] {
    const { found } = this;
    if (!found) return this.classpaths.of(this.stated, scala);
    return this.classpaths.of(found.modulesOf(file), scala, (modules) => found.rank(modules));
  }

  report(sources: readonly Source[]): ClasspathReport {
    return this.classpaths.report(sources);
  }
}
