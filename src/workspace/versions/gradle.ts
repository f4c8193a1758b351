// The version of a Gradle project is that of the Scala library it depends on, or the one that its `scala` block names.
import path from 'node:path';
import { getOrCreate } from '../../model/collections';
import { GRADLE_FILES } from '../files/layout';
import { foldersUp, relativePath } from '../files/paths';
import { holds, type Build } from './build';
import { buildFile, inside, textOf } from './code/snippets';
import type { Disk } from './disk';
import { namesScalaVersion, NO_EVIDENCE, oneOfReleases, seriesOf, type Evidence } from './version-set';

const SCRIPT = /\.gradle(?:\.kts)?$/;
const CONVENTION_FOLDERS = ['buildSrc', 'build-logic'].flatMap((build) =>
  ['groovy', 'kotlin'].map((language) => `${build}/src/main/${language}`),
);
const COMMENT = /("(?:[^"\\\n]|\\.)*"|'(?:[^'\\\n]|\\.)*')|\/\*[^]*?\*\/|\/\/.*|^\s*#.*|\bexclude\b.*/gm;
const ASSIGNMENT = /([\w.-]+)["'\]]*(?:: *String)?[ \t]*[=:](?!=)[ \t]*([^\n,;]+)/g;
const LIBRARY =
  /\bscala(3?)-library(?:_\w+)?(?::["']\s*\+\s*([\w.]+)|:([^"'\s]+)|["'],\s*(?:version\s*[=:]\s*)?([^\s),]+))?/g;
const EXTENSION = /\bscala(?:\s*\{[^}]*?|\.)\bscalaVersion(?:\s*=\s*|\.set\()([^\n;}]+)/g;
const CATALOGUE_ENTRY = /^\s*"?([\w.-]+)"?\s*=\s*(\[[^\]]*\]|.*)/gm;
const PROJECT_BLOCK = /\bproject\s*\(\s*["']:?([\w:.-]+)["']\s*\)\s*\{/g;
const SHARED_BLOCK = /\b(?:subprojects|allprojects|configure\s*\(.*\))\s*\{/g;
const SPLICE = /\$\{([^}]+)\}|\$([A-Za-z_](?:\w|\.(?=[A-Za-z]))*)/;
const MAX_EXPANSIONS = 6;

/** `home` is the folder of one build script. The settings, properties and conventions above it count too. */
export class GradleBuild implements Build {
  /** From `home` up to the root project. */
  private readonly folders: readonly string[];
  private readonly root: string;
  private readonly texts = new Map<string, string>();
  private readonly answers = new Map<string, { evidence: Evidence | undefined }>();

  constructor(
    readonly file: string,
    private readonly home: string,
    private readonly disk: Disk,
  ) {
    const above = foldersUp(home);
    const top = above.findIndex((folder) =>
      disk.list(folder).some((name) => /^(?:settings\.gradle|\.git$)/.test(name)),
    );
    this.folders = above
      .slice(0, top < 0 ? undefined : top + 1)
      .filter((folder) => this.scriptIn(folder) !== undefined);
    this.root = this.folders.at(-1) ?? home;
  }

  versionsIn(folder: string): Evidence | undefined {
    const module = path.join(this.home, folder.replace(/(?:^|\/)src(?:\/.*)?$/, ''));
    return getOrCreate(this.answers, module, () => ({ evidence: this.versionsOf(module) })).evidence;
  }

  private versionsOf(module: string): Evidence | undefined {
    const own: string[] = [];
    const shared: string[] = [];
    const all: string[] = [];
    for (const folder of this.folders) {
      const script = this.scriptIn(folder) ?? '';
      const blocks = blocksOf(script, PROJECT_BLOCK);
      const rest = blocks.reduce((text, { body }) => text.replace(body, ''), script);
      const isAround = (name: string): boolean => holds(name.replaceAll(':', '/'), relativePath(this.root, module));
      own.push(...blocks.filter(({ name }) => isAround(name)).map(({ body }) => body), folder === module ? rest : '');
      shared.push(...blocksOf(rest, SHARED_BLOCK).map(({ body }) => body));
      all.push(script);
    }
    const helpers = this.helperScripts();
    const isApplied = ([name]: readonly [string, string]): boolean =>
      [...own, ...shared].some((text) => text.includes(name.replace(SCRIPT, '')));
    const stated = [...own, ...shared].flatMap((text) => this.releasesIn(text));
    const applied = helpers.filter(isApplied).flatMap(([, text]) => this.releasesIn(text));
    if (stated.length + applied.length > 0) return oneOfReleases([...stated, ...applied]);

    // Nothing that is seen to apply names a library. What the build says elsewhere counts if there is one answer to give.
    const possible = helpers.flatMap(([, text]) => this.releasesIn(text));
    const ofOthers = all.flatMap((text) => this.releasesIn(text));
    const named = this.namedReleases();
    if (possible.length + named.length === 0) return ofOthers.length > 0 ? NO_EVIDENCE : undefined;
    return oneOfReleases([...possible, ...named, ...ofOthers]);
  }

  private releasesIn(script: string): string[] {
    const expressions = [...script.matchAll(EXTENSION)].flatMap(([, value = '']) => this.expand(value));
    const libraries = [...script.matchAll(LIBRARY)].flatMap(([, three, added, spliced, argument]) => {
      if (three) return '3';
      const releases = this.expand(added ?? argument ?? `"${spliced ?? '?'}"`);
      const named = releases.every(seriesOf) ? [] : this.namedReleases();
      return named.length > 0 ? [...releases.filter(seriesOf), ...named] : releases;
    });
    const aliases = [...script.matchAll(/\blibs\.(?!versions)(?:bundles\.)?([\w.]+)|findLibrary\("([^"]+)"/g)];
    return [
      ...expressions,
      ...libraries,
      ...aliases.flatMap(([, alias, found]) => this.fromCatalogue(alias ?? found ?? '')),
    ];
  }

  /** The releases that a library or a bundle of the version catalogue stands for. */
  private fromCatalogue(alias: string, depth: number = 0): string[] {
    const key = (name: string): string =>
      name
        .replace(/\.get$/, '')
        .replace(/[-_.]/g, '')
        .toLowerCase();
    return [...this.catalogue().matchAll(CATALOGUE_ENTRY)].flatMap(([, name = '', entry = '']) => {
      if (key(name) !== key(alias)) return [];
      if (entry.startsWith('[')) {
        return depth > 0
          ? []
          : [...entry.matchAll(/"([^"]+)"/g)].flatMap(([, each = '']) => this.fromCatalogue(each, 1));
      }
      if (!entry.includes('scala-library')) return entry.includes('scala3-library') ? '3' : [];
      const reference = /\bref\s*=\s*"([^"]+)"/.exec(entry)?.[1];
      const releases =
        reference === undefined ? [/[":]([23]\.\d[^"]*)"/.exec(entry)?.[1] ?? '?'] : this.expand(reference);
      return releases.some(seriesOf) ? releases.filter(seriesOf) : '?';
    });
  }

  /** The strings that an expression may give: a literal, perhaps with splices, a property, or a property's default. */
  private expand(expression: string, depth: number = 0): string[] {
    if (depth > MAX_EXPANSIONS) return ['?'];
    const text = expression.trim().replace(/^.*\?:\s*/, '');
    const literal = /^(["'])((?:(?!\1).)*)\1\)*$/.exec(text)?.[2] ?? (/^\d[\w.-]*$/.test(text) ? text : undefined);
    if (literal !== undefined) {
      const [splice, braced, bare = ''] = SPLICE.exec(literal) ?? [];
      if (splice === undefined) return [literal];
      return this.expand(braced ?? bare, depth + 1).flatMap((value) =>
        this.expand(`"${literal.replace(splice, () => value)}"`, depth + 1),
      );
    }
    const name = /^(?:[\w.]*[pP]roperty\(["']([\w.-]+)["']\)|([\w.-]+?)(?:\.get\(\))?\)*$)/
      .exec(text)
      ?.slice(1)
      .find(Boolean);
    const values = this.assignments().filter(
      ([key, value]) => name !== undefined && isSameProperty(key, name) && value !== text,
    );
    return values.length > 0 ? [...new Set(values.flatMap(([, value]) => this.expand(value, depth + 1)))] : ['?'];
  }

  /** The values of properties whose name says that they are the Scala version. */
  private namedReleases(): string[] {
    return this.assignments()
      .filter(([name]) => namesScalaVersion(name.replace(/^(?:(?:ext|versions|project)\.|default)/, '')))
      .flatMap(([, value]) => this.expand(value))
      .filter(seriesOf);
  }

  private assignmentsFound: readonly (readonly [name: string, value: string])[] | undefined;

  private assignments(): readonly (readonly [name: string, value: string])[] {
    return (this.assignmentsFound ??= [
      ...this.folders.flatMap((folder) => [
        this.scriptIn(folder) ?? '',
        this.read(path.join(folder, 'gradle.properties')),
      ]),
      ...this.helperScripts().map(([, text]) => text),
      this.catalogue(),
    ].flatMap((text) =>
      [...text.matchAll(ASSIGNMENT)].map(([, name = '', value = '']) => [name, value.trim()] as const),
    ));
  }

  private catalogue(): string {
    return this.read(path.join(this.root, 'gradle', 'libs.versions.toml'));
  }

  /** Scripts that a project may apply, by name. */
  private helperScripts(): (readonly [name: string, text: string])[] {
    return ['', 'gradle', ...CONVENTION_FOLDERS].flatMap((folder) =>
      this.disk
        .list(path.join(this.root, folder))
        .filter((name) => SCRIPT.test(name) && !GRADLE_FILES.includes(name))
        .map((name) => [name, this.read(path.join(this.root, folder, name))] as const),
    );
  }

  private scriptIn(folder: string): string | undefined {
    const names = this.disk.list(folder).filter((name) => GRADLE_FILES.includes(name));
    return names.length === 0 ? undefined : names.map((name) => this.read(path.join(folder, name))).join('\n');
  }

  /** Without comments, and without the lines that exclude a library. */
  private read(file: string): string {
    return getOrCreate(this.texts, file, () => (this.disk.read(file) ?? '').replace(COMMENT, '$1'));
  }
}

/** `versions.scala`, `ext.scala` and `scala` may all be one property. */
function isSameProperty(one: string, other: string): boolean {
  const key = (name: string): string =>
    name.replace(/^(?:(?:ext|versions|project|rootProject|libs)\.)+/, '').replace(/[-_.]/g, '');
  return key(one) === key(other);
}

function blocksOf(script: string, opening: RegExp): { name: string; body: string }[] {
  const file = buildFile('', script);
  return [...script.matchAll(opening)].map(({ 0: head, 1: name = '', index }) => {
    return { name, body: textOf(inside(file, index + head.length - 1)) };
  });
}
