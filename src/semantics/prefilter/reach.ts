// Some classes are out of a file's reach unless it spells a certain word: their package, or their outer Java class.
import { standardMemberTypes } from '../../libraries/standard-table';
import { NONE, addTo, distinct, memoized } from '../../model/collections';
import { type Definition, type SourceFile, perDefinition } from '../../model/outline';
import type { Source } from '../../model/source';
import { outerClassOf } from '../names/java-files';
import { simpleName } from '../names/simple-names';
import { type Project, type View, perProject, perView } from '../project';

/** For a class that a file can get at without naming anything, as by inheritance. */
export const NO_WORD = '';

/** Every text starts with it. */
const ANY_NAME = '';

/** A file gets at a top-level class of the project through a clause, an import or a path that ends in its package. */
export function wordFor({ parent }: Definition): string {
  return parent?.kind === 'package' ? simpleName(parent.name) : NO_WORD;
}

const IDENTIFIER_PART = /\w/;

/** Whether the text after a word plainly selects other members than `name`, as `.Other` and `.{ A, B }` do. */
function selectsOthers(text: string, from: number, name: string): boolean {
  if (text[from] !== '.') return false;
  const next = text.charAt(from + 1);
  if (next !== '{') return next !== '_' && IDENTIFIER_PART.test(next) && !text.startsWith(name, from + 1);
  const selectors = text.slice(from, text.indexOf('}', from));
  return [name, '_', '*', '/'].every((part) => !selectors.includes(part));
}

/** Where the mentions of words end in one text. A word counts in a comment or a string too. */
class Mentions {
  private readonly endsByWord = new Map<string, readonly number[]>();

  constructor(private readonly text: string) {}

  mayLeadTo(word: string, name: string): boolean {
    for (const end of this.endsOf(word)) if (!selectsOthers(this.text, end, name)) return true;
    return false;
  }

  private endsOf(word: string): readonly number[] {
    const known = this.endsByWord.get(word);
    if (known) return known;
    const { text } = this;
    const ends: number[] = [];
    for (let at = text.indexOf(word); at >= 0; at = text.indexOf(word, at + 1)) {
      const end = at + word.length;
      if (IDENTIFIER_PART.test(text.charAt(at - 1) + text.charAt(end))) continue;
      ends.push(end);
      // This one may lead to any name, so no other is ever looked at.
      if (text[end] !== '.') break;
    }
    this.endsByWord.set(word, ends);
    return ends;
  }
}

const mentionsIn = perDefinition(({ file }: Definition) => new Mentions(file.text));

function exportsIn({ children }: Definition): Definition[] {
  return children.flatMap((child) =>
    child.kind === 'export' ? child : child.kind === 'package' ? exportsIn(child) : [],
  );
}

/** An export spells a word on behalf of every other file. */
const exportedText = perProject((project: Project): string =>
  (project.onDemand?.filesThatMayExport() ?? project.files)
    .filter(({ scala }) => scala.versions[0] === '3')
    .flatMap(({ root, templates }) => [root, ...templates].flatMap(exportsIn))
    .map(({ file, start, end }) => file.text.slice(start, end))
    .join('\n'),
);

export const hasAnyExport = (project: Project): boolean => exportedText(project) !== '';

const mentionsInExports = perProject((project: Project) => new Mentions(exportedText(project)));

/** False only if a file cannot get at the class `name` that needs this word. */
export function mayReach(project: Project, file: SourceFile, word: string, name: string): boolean {
  if (word === NO_WORD) return true;
  return mentionsIn(file.root).mayLeadTo(word, name) || mentionsInExports(project).mayLeadTo(word, name);
}

/** It finds more than there is, in comments and strings. Reading every outline would be exact, and far slower. */
const JAVA_DECLARATION = /(?:class|interface|enum|record)\s+([\w$]+)\s*(?:[{<(/]|extends|implements|permits)/g;

/** Remembered by source, since an editor makes a new project at every keystroke. */
const nestedClassesIn = memoized((source: Source): readonly { name: string; word: string }[] => {
  const text = source.peek?.() ?? source.text;
  const outer = outerClassOf(source);
  return [...text.matchAll(JAVA_DECLARATION)].flatMap(({ 0: declaration, 1: name = '', index }) => {
    const before = text.slice(text.lastIndexOf('\n', index) + 1, index).trimStart();
    if (name === outer || before.startsWith('//')) return [];
    // Scala inherits no static member.
    const isStatic = !declaration.startsWith('class') || before.split(' ').includes('static');
    // A part of a string keeps the whole in memory, and a copy does not.
    return { name: [...name].join(''), word: isStatic ? outer : NO_WORD };
  });
});

/** How many Java files are named after a class, and for each class that one may declare inside, the word that it needs. */
export const javaNamesOf = perProject(({ sources }: Project) => {
  const topLevel = new Map<string, number>();
  const nested = new Map<string, string[]>();
  for (const source of sources) {
    if (!source.path.endsWith('.java')) continue;
    const outer = outerClassOf(source);
    topLevel.set(outer, (topLevel.get(outer) ?? 0) + 1);
    for (const { name, word } of nestedClassesIn(source)) addTo(nested, name, word);
  }
  return { topLevel, nested };
});

const wordsForForeignMembers = perView(({ project, version }, name: string): readonly string[] =>
  distinct([
    ...standardMemberTypes(version, name).map(({ staticIn }) => staticIn ?? NO_WORD),
    ...(javaNamesOf(project).nested.get(name) ?? NONE),
  ]),
);

/** Whether a Java or a standard class may have a member of this name that Scala inherits. */
export function isForeignMemberName(view: View, name: string): boolean {
  return wordsForForeignMembers(view, name).includes(NO_WORD);
}

/** Whether a name in a file may mean a type that only resolving finds: a member of a Java or a standard class. */
export function mayBeForeignMember(view: View, file: SourceFile, name: string): boolean {
  // It may be nested at any depth, so whatever follows the word may lead to it.
  for (const word of wordsForForeignMembers(view, name)) if (mayReach(view.project, file, word, ANY_NAME)) return true;
  return false;
}
