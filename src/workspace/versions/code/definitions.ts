// Which name is defined where in an sbt or Mill build. It sees text, not meaning, so its answers are evidence and not proof.
import { addTo, getOrCreate, memoized } from '../../../model/collections';
import {
  buildFile,
  codeOf,
  contains,
  expressionAt,
  inside,
  lastStatementOf,
  outlineOf,
  part,
  split,
  type BuildFile,
  type Snippet,
} from './snippets';

/** The snippet is what follows the name. */
export interface Definition extends Snippet {
  readonly keyword: string;
  readonly name: string;
  /** The innermost definition around it. */
  readonly parent: Definition | undefined;
}

export interface Parameter {
  readonly name: string;
  readonly isRepeated: boolean;
  readonly fallback: Snippet | undefined;
}

const DEFINITION = /\b(val|var|def|object|trait|class)\s+(?:(\w+)|`([^`\n]+)`)/g;
const DEFINES = /\b(?:val|var|def|object|trait|class) +`?$/;
const LOOK_BEHIND = 60;
const EQUALS = /=(?!>)/;
/** A name with the objects before it, any of them in backquotes. */
export const PATH = /(?:[A-Za-z_]\w*|`[^`\n]+`)(?:\.(?:[A-Za-z_]\w*|`[^`\n]+`))*/.source;

const definitionsIn = memoized((file: BuildFile): Definition[] => {
  const definitions: Definition[] = [];
  let parent: Definition | undefined;
  for (const { 0: head, 1: keyword = '', 2: plain, 3: quoted = '', index } of file.code.matchAll(DEFINITION)) {
    while (parent && parent.end <= index) parent = parent.parent;
    const { start, end } = expressionAt(file, index + head.length, isTemplate({ keyword }));
    definitions.push((parent = { file, start, end, keyword, name: plain ?? quoted, parent }));
  }
  return definitions;
});

/** A file is cut into definitions only once a name in it is asked for: most of a large build is about other things. */
export class BuildCode {
  readonly files: BuildFile[] = [];
  private readonly byName = new Map<string, Definition[]>();
  private readonly indexed = new Set<BuildFile>();
  private readonly sought = new Map<string, Definition[]>();

  add(name: string, text: string): BuildFile {
    const file = buildFile(name, text);
    this.files.push(file);
    this.sought.clear();
    return file;
  }

  definitionsIn(file: BuildFile): readonly Definition[] {
    return definitionsIn(file);
  }

  membersOf(template: Definition): Definition[] {
    return definitionsIn(template.file).filter(({ parent }) => parent === template);
  }

  /** The innermost definition that the snippet is part of. */
  around(snippet: Snippet): Definition | undefined {
    let definition = definitionsIn(snippet.file).findLast(({ start }) => start <= snippet.start);
    while (definition && !contains(definition, snippet)) definition = definition.parent;
    return definition;
  }

  /** The definitions that a path such as `Versions.scala3` may stand for, seen from `from`. A parameter has none. */
  resolve(path: string, from: Snippet): readonly Definition[] {
    const [name = '', qualifier] = path.replaceAll('`', '').split('.').reverse();
    const candidates = this.named(name);
    if (candidates.length === 0) return candidates;
    if (qualifier !== undefined && qualifier !== 'this')
      return candidates.filter((each) => isMemberOf(each, qualifier));
    for (let scope = this.around(from); scope; scope = scope.parent) {
      const local = candidates.filter(({ parent }) => parent === scope);
      if (local.length > 0 || hasParameter(scope, name)) return local;
    }
    const own = candidates.filter(({ file, parent }) => file === from.file && !parent);
    if (own.length > 0) return own;
    const visible = candidates.filter(({ parent }) => !parent || isTemplate(parent));
    const imported = visible.filter(({ parent }) => !parent || isImported(parent, from.file));
    return imported.length > 0 ? imported : visible;
  }

  /** Whether a member of a trait or a class may have another value in what extends it. */
  mayBeOverridden(member: Definition): boolean {
    const { name, parent } = member;
    if (parent && hasParameter(parent, name)) return true;
    return this.named(name).some(
      (other) =>
        other !== member &&
        (/\boverride\b/.test(other.file.code.slice(other.file.code.lastIndexOf('\n', other.start) + 1, other.start)) ||
          (other.parent !== undefined && isTemplate(other.parent) && parentsOf(other.parent).length > 0)),
    );
  }

  /** The methods that an implicit class or an extension adds under this name. */
  extensionsNamed(name: string): Definition[] {
    return this.named(name).filter(
      ({ keyword, parent, file }) =>
        keyword === 'def' && (parent?.keyword === 'class' || /\bextension *\(/.test(file.code)),
    );
  }

  /** The places where a definition's name stands for it. */
  mentionsOf(definition: Definition): Snippet[] {
    const isApply = definition.name === 'apply' && definition.parent?.keyword === 'object';
    if (isApply) return this.mentionsOf(definition.parent).filter(({ file, end }) => file.code[end] === '(');
    const { name } = definition;
    const mentions: Snippet[] = [];
    for (const file of this.files.filter(({ text }) => text.includes(name))) {
      for (let start = file.code.indexOf(name); start >= 0; start = file.code.indexOf(name, start + 1)) {
        const mention = { file, start, end: start + name.length };
        if (this.meaningsOf(mention).includes(definition)) mentions.push(mention);
      }
    }
    return mentions;
  }

  /** None where the text is part of a longer word, or the name in a definition or an import. */
  private meaningsOf(mention: Snippet): readonly Definition[] {
    const { file, start, end } = mention;
    if (/\w/.test(file.code.charAt(start - 1) + file.code.charAt(end))) return [];
    const before = file.code.slice(Math.max(0, start - LOOK_BEHIND), start);
    if (DEFINES.test(before) || /\bimport .*$/.test(before)) return [];
    const name = codeOf(mention);
    const qualifier = /(\w*)\.`?$/.exec(before)?.[1];
    if (qualifier === undefined) return this.resolve(name, mention);
    return [...this.resolve(`${qualifier}.${name}`, mention), ...this.extensionsNamed(name)];
  }

  private named(name: string): readonly Definition[] {
    return getOrCreate(this.sought, name, () => {
      for (const file of this.files) {
        if (this.indexed.has(file) || !file.text.includes(name)) continue;
        this.indexed.add(file);
        for (const definition of definitionsIn(file)) addTo(this.byName, definition.name, definition);
      }
      return this.byName.get(name) ?? [];
    });
  }
}

export function isTemplate({ keyword }: Pick<Definition, 'keyword'>): boolean {
  return keyword === 'object' || keyword === 'trait' || keyword === 'class';
}

/** Whether a file imports members of the template, as every sbt script does those of a plugin's `autoImport`. */
function isImported({ name }: Definition, file: BuildFile): boolean {
  return name === 'autoImport' || importsOf(file).includes(name);
}

const importsOf = memoized(({ code }: BuildFile) => (code.match(/\bimport .*/g) ?? []).join(' ').split(/\W+/));

/** Mill names a file's top level after its folder or itself, and that of the main file `build`. */
function isMemberOf({ parent, file }: Definition, qualifier: string): boolean {
  if (parent && parent.name !== 'package') return parent.name === qualifier;
  return file.name.split(/[/.]/).slice(0, -1).includes(qualifier);
}

export const parameterListsOf = memoized((definition: Definition): Parameter[][] => {
  if (definition.keyword !== 'def' && definition.keyword !== 'class') return [];
  const header = /^(?:\s*(?:\( *\)|\[ *\]))*/.exec(outlineOf(definition))?.[0] ?? '';
  return [...header.matchAll(/\(/g)].map(({ index }) =>
    split(inside(definition.file, definition.start + index), /,/g).map((parameter) => {
      const outline = outlineOf(parameter);
      const equals = outline.search(EQUALS);
      const fallback = equals < 0 ? undefined : part(parameter, equals + 1);
      return { name: /(\w+)\s*:/.exec(outline)?.[1] ?? '', isRepeated: outline.endsWith('*'), fallback };
    }),
  );
});

export function hasParameter(definition: Definition, name: string): boolean {
  return parameterListsOf(definition).some((list) => list.some((parameter) => parameter.name === name));
}

/** The expression that a value or a method gives. A variable may be given another later. */
export const resultOf = memoized((definition: Definition): Snippet | undefined => {
  if (definition.keyword !== 'val' && definition.keyword !== 'def') return undefined;
  const equals = outlineOf(definition).search(EQUALS);
  return equals < 0 ? undefined : lastStatementOf(part(definition, equals + 1));
});

/** The paths after `extends` and `with`. */
export function parentsOf(template: Definition): { readonly path: string; readonly end: number }[] {
  const header = /^[^{:]*/.exec(outlineOf(template))?.[0] ?? '';
  return [...header.matchAll(new RegExp(`(?:\\bextends\\s|\\bwith\\s|,)\\s*(${PATH})`, 'g'))].map((match) => ({
    path: match[1] ?? '',
    end: template.start + match.index + match[0].length,
  }));
}
