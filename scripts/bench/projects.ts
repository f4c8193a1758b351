// The projects that the benchmark runs on, written below a scratch folder.
import fs from 'node:fs';
import path from 'node:path';

export type Files = ReadonlyMap<string, string>;

const READ = /\.(?:scala|java|sbt)$|(?:^|\/)(?:build\.properties|\.gitignore)$/;

export function readFiles(folder: string): Files {
  const entries = fs.readdirSync(folder, { recursive: true, withFileTypes: true }).filter((entry) => entry.isFile());
  const names = entries
    .map((entry) => path.relative(folder, path.join(entry.parentPath, entry.name)))
    .filter((name) => READ.test(name));
  return new Map(names.sort().map((name) => [name, fs.readFileSync(path.join(folder, name), 'utf8')]));
}

export function writeFiles(folder: string, files: Files): string {
  fs.mkdirSync(path.join(folder, '.git'), { recursive: true });
  for (const [name, text] of files) {
    fs.mkdirSync(path.dirname(path.join(folder, name)), { recursive: true });
    fs.writeFileSync(path.join(folder, name), text);
  }
  return folder;
}

const isSource = (name: string): boolean => /\.(?:scala|java)$/.test(name) && !name.startsWith('project/');

/** The Scala source of median length. */
export function typicalFile(files: Files): string {
  const sources = [...files].filter(([name]) => isSource(name) && name.endsWith('.scala'));
  return sources.sort(([, one], [, other]) => one.length - other.length)[sources.length >> 1]?.[0] ?? '.';
}

/** Each copy is in a folder and a package of its own. */
export function copiesOf(files: Files, count: number): Files {
  const copies = new Map<string, string>();
  for (let copy = 0; copy < count; copy++) {
    for (const [name, text] of files) {
      const moved = name.endsWith('.java')
        ? text.replace(/^package /m, `package copy${copy}.`)
        : `package copy${copy}\n${text}`;
      copies.set(`copy${copy}/${name}`, isSource(name) ? moved : text);
    }
  }
  return copies;
}

/** Half of the clashes share one name and half have their own: either can make a search for calls slow. */
export function withClashes(files: Files, count: number): Files {
  const changed = new Map(files);
  const names = [...files.keys()].filter((name) => isSource(name) && name.endsWith('.scala'));
  for (let clash = 0; clash < count; clash++) {
    const name = names[clash % names.length] ?? '';
    const method = clash % 2 === 0 ? 'tally' : `tally${clash}`;
    const object = `
object Clash${clash} {
  def ${method}(ids: List[Int]): Vector[Int] = ids.toVector
  def ${method}(names: List[String]): Vector[Int] = names.map(_.length).toVector
  val first: Int = ${method}(List("a"))(0)
}
`;
    changed.set(name, changed.get(name) + object);
  }
  return changed;
}

function generatedFile(module: number, index: number): string {
  const methods = Array.from(
    { length: 12 },
    (_, method) => `
  /** Looks up the entries of step ${method}, and keeps those that the limit allows. */
  def step${method}(key: String, limit: Int): List[Entry${index}] = {
    val found = entries.filter(entry => entry.key.startsWith(s"$key-${method}"))
    found.sortBy(_.weight) match {
      case Nil => List(Entry${index}(key, 0L))
      case all => all.take(limit)
    }
  }

  def step${method}(keys: Set[String]): List[Entry${index}] = keys.toList.flatMap(key => step${method}(key, 10))
`,
  );
  return `package module${module}

import scala.collection.mutable

final case class Entry${index}(key: String, weight: Long)

trait Source${index} {
  def load(first: Int, last: Int): Seq[Entry${index}]
}

class Service${index}(entries: List[Entry${index}]) extends Source${index} {
  private val seen = mutable.Set.empty[String]

  override def load(first: Int, last: Int): Seq[Entry${index}] = entries.slice(first, last).filter(entry => seen.add(entry.key))
${methods.join('')}}
`;
}

export function generatedProject(fileCount: number): Files {
  const files = new Map([['build.sbt', 'scalaVersion := "2.13.18"\n']]);
  for (let index = 0; index < fileCount; index++) {
    const module = index % 40;
    files.set(`module${module}/src/main/scala/Service${index}.scala`, generatedFile(module, index));
  }
  return files;
}
