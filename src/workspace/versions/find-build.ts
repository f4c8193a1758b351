import path from 'node:path';
import { GRADLE_FILES, MILL_FILES } from '../files/layout';
import { listOptional, readOptional } from '../files/paths';
import type { Build } from './build';
import { versionsOfPom, versionsOfSettings } from './declarative';
import { versionsOfDirective } from './directives';
import { millBuild } from './mill';
import { sbtBuild } from './sbt';
import type { Evidence } from './version-set';

const GRADLE_EXTRAS = ['gradle.properties', 'gradle/libs.versions.toml', 'gradle/dependencies.gradle'];

/** The builds that are defined in a folder with these entries. A project may keep more than one. */
export function buildsIn(folder: string, names: readonly string[]): Build[] {
  const read = (files: readonly string[]): Map<string, string> =>
    new Map(files.map((file) => [file, readOptional(path.join(folder, file)) ?? '']));
  const textsOf = (files: readonly string[]): string[] => [...read(files).values()];
  const builds: Build[] = [];
  const addUniform = (file: string, versions: Evidence | undefined): void =>
    void builds.push({ file, versionsIn: () => versions });

  if (names.includes('build.sbt')) {
    const helpers = listOptional(path.join(folder, 'project')).filter((name) => name.endsWith('.scala'));
    const scripts = names.filter((name) => name.endsWith('.sbt'));
    builds.push(sbtBuild(read([...scripts, ...helpers.map((name) => `project/${name}`)])));
  }
  const mill = MILL_FILES.find((name) => names.includes(name));
  if (mill?.endsWith('.yaml')) addUniform(mill, versionsOfSettings(textsOf([mill])));
  else if (mill) builds.push(millBuild(mill, read(names.filter((name) => name === mill || name.endsWith('.mill')))));
  if (names.includes('package.mill')) builds.push(millBuild('package.mill', read(['package.mill'])));
  if (names.includes('package.mill.yaml')) {
    addUniform('package.mill.yaml', versionsOfSettings(textsOf(['package.mill.yaml'])));
  }
  if (names.includes('pom.xml')) addUniform('pom.xml', versionsOfPom(textsOf(['pom.xml']).join('')));
  const gradle = GRADLE_FILES.find((name) => names.includes(name));
  if (gradle) addUniform(gradle, versionsOfSettings(textsOf([...GRADLE_FILES, ...GRADLE_EXTRAS])));
  const directive = names.includes('project.scala') && versionsOfDirective(textsOf(['project.scala']).join(''));
  if (directive) addUniform('project.scala', directive);
  return builds;
}

/** sbt compiles its own `project` folder with the Scala that it was built with itself. */
export function versionsOfSbtItself(projectFolder: string): Evidence {
  const properties = readOptional(path.join(projectFolder, 'build.properties')) ?? '';
  const major = /^\s*sbt\.version\s*[=:]\s*(\d+)/m.exec(properties)?.[1];
  if (major === undefined) return { versions: ['2.12', '3'], known: false };
  return { versions: [Number(major) < 2 ? '2.12' : '3'], known: true };
}
