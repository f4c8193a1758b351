import path from 'node:path';
import { GRADLE_FILES, MILL_FILES } from '../files/layout';
import type { Build } from './build';
import { versionsOfDirective } from './directives';
import type { Disk } from './disk';
import { GradleBuild } from './gradle';
import { mavenBuild } from './maven';
import { MillBuild, versionsOfMillYaml } from './mill';
import { SbtBuild } from './sbt';
import { isSbtScript } from './sbt/settings';
import { NO_EVIDENCE, type Evidence } from './version-set';

/** The builds that are defined in a folder. A project may keep more than one. */
export function buildsIn(folder: string, disk: Disk): Build[] {
  const names = disk.list(folder);
  const read = (name: string): string => disk.read(path.join(folder, name)) ?? '';
  const builds: Build[] = [];
  const addUniform = (file: string, versions: Evidence | undefined): void =>
    void builds.push({ file, versionsIn: () => versions });

  if (isSbtBuild(folder, disk)) builds.push(new SbtBuild(folder, disk));
  const mill = [...MILL_FILES, 'package.mill', 'package.mill.yaml'].find((name) => names.includes(name));
  // A module in YAML that names no version has it from a trait, and not from the module around it.
  if (mill?.endsWith('.yaml')) addUniform(mill, versionsOfMillYaml(read(mill)) ?? NO_EVIDENCE);
  else if (mill) builds.push(new MillBuild(mill, folder, disk));
  if (names.includes('pom.xml')) builds.push(mavenBuild(folder, disk));
  const gradle = GRADLE_FILES.find((name) => names.includes(name));
  if (gradle) builds.push(new GradleBuild(gradle, folder, disk));
  const directive = names.includes('project.scala') && versionsOfDirective(read('project.scala'));
  if (directive) addUniform('project.scala', directive);
  return builds;
}

/** The scripts in a `project` folder are for sbt's own plugins. */
export function isSbtBuild(folder: string, disk: Disk): boolean {
  const hasScripts = (each: string): boolean => disk.list(each).some(isSbtScript);
  if (path.basename(folder) !== 'project') return hasScripts(folder);
  return disk.list(folder).includes('build.sbt') && !hasScripts(path.dirname(folder));
}
