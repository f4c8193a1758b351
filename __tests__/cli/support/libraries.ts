// A library of one class, and code whose verdict tells whether that library was on its classpath.
import { zip } from '../../libraries/support/jars';
import type { Project } from './project';

/** `public class <name><T> {}` */
export function genericClass(name: string) {
  const u2 = (...values: number[]) => Buffer.from(values.flatMap((value) => [value >> 8, value & 0xff]));
  const text = (value: string) => Buffer.concat([Buffer.of(1), u2(value.length), Buffer.from(value)]);
  return Buffer.concat([
    u2(0xcafe, 0xbabe, 0, 52, 7),
    ...[text(name), Buffer.of(7), u2(1), text('java/lang/Object'), Buffer.of(7), u2(3)],
    ...[text('Signature'), text('<T:Ljava/lang/Object;>Ljava/lang/Object;')],
    u2(0x21, 2, 4, 0, 0, 0, 1, 5, 0, 2, 6),
  ]);
}

/** A jar with `<library>.Box`. */
export const boxJar = (library = 'lib') => zip({ [`${library}/Box.class`]: genericClass(`${library}/Box`) });
export const EMPTY_JAR = zip({});

/** An error if `Box` is known to be a class, and a warning if it could be an alias. */
export const boxClash = (name = 'Store', library = 'lib') => `object ${name} {
  def add(names: ${library}.Box[String]): Int = 1
  def add(codes: ${library}.Box[Int]): Int = 2
}
`;

/** The level of the finding in each file, by the file's name. */
export function levels(project: Project, ...args: string[]) {
  const { findings } = project.json('check', ...args);
  return Object.fromEntries(findings.map(({ file, level }) => [file.replace(/^.*\/|\.\w+$/g, ''), level]));
}

interface BloopProject {
  readonly sources?: string[];
  readonly classpath?: string[];
  readonly classesDir?: string;
  /** `null` for a Java module. */
  readonly scala?: string | null;
}

/** Writes what sbt-bloop does, without the keys that are not read. Paths are from the project's root. */
export function writeBloop(project: Project, file: string, settings: BloopProject = {}) {
  const { sources = ['.'], classpath = ['jars/lib.jar'], classesDir = '.bloop/classes', scala = '2.13.18' } = settings;
  const absolute = (each: string) => project.path(each);
  const content = {
    sources: sources.map(absolute),
    classpath: classpath.map(absolute),
    classesDir: absolute(classesDir),
    scala: scala === null ? undefined : { organization: 'org.scala-lang', name: 'scala-compiler', version: scala },
  };
  project.write(file, JSON.stringify({ version: '1.4.0', project: content }));
  return project;
}
