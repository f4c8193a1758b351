import { BadInput } from '../../model/bad-input';
import { getOrCreate, groupBy, memoized } from '../../model/collections';
import { type Definition, qualifiedName } from '../../model/outline';
import type { Source } from '../../model/source';
import { readJavaOutline } from '../../syntax/java/outline';
import { type Namespace, declarationsOf, isType } from './declarations';

/** Java is only context, so a file that cannot be read declares nothing. */
const topLevelOf = memoized((source: Source): Definition | null => {
  try {
    const { root } = readJavaOutline(source);
    return root.children.find((child) => child.kind === 'package') ?? root;
  } catch (error) {
    if (error instanceof BadInput) return null;
    throw error;
  }
});

/** More than one only where a comment looks like a clause. */
const packageClausesIn = memoized(({ text }: Source): string[] =>
  [...text.matchAll(/\bpackage\s+([^;\n]+);/g)].map(([, name = '']) => name.replace(/\s/g, '')),
);

export const outerClassOf = ({ path }: Source): string => path.slice(path.lastIndexOf('/') + 1, -'.java'.length);

/** The project's Java files. One is read only when Scala code names the class that it is named after. */
export class JavaFiles {
  private readonly byClassName: ReadonlyMap<string, readonly Source[]>;
  private readonly mentions = new Map<string, readonly Source[]>();

  constructor(private readonly sources: readonly Source[]) {
    this.byClassName = groupBy(sources, outerClassOf);
  }

  /** A class is a type; its static members are those of a term. */
  find(packageName: string, name: string, namespace: Namespace): readonly Definition[] {
    const sources = this.byClassName.get(name);
    if (!sources) return [];
    // Reading a file is costly, and most namesakes are in other packages.
    return sources
      .filter((source) => packageName === '' || packageClausesIn(source).includes(packageName))
      .flatMap((source) => {
        const scope = topLevelOf(source);
        return scope && qualifiedName(scope) === packageName ? (declarationsOf(scope)[namespace].get(name) ?? []) : [];
      });
  }

  /** The top-level classes of a name, in any package. */
  classesNamed(name: string): readonly Definition[] {
    return (this.byClassName.get(name) ?? []).flatMap(
      (source) => topLevelOf(source)?.children.filter((each) => each.name === name && isType(each)) ?? [],
    );
  }

  /** The names of the top-level classes whose files have a word. */
  classesMentioning(word: string): string[] {
    return this.mentioning(word).map(outerClassOf);
  }

  /** The files that have a word anywhere in their text. */
  mentioning(word: string): readonly Source[] {
    return getOrCreate(this.mentions, word, () => this.sources.filter((source) => source.text.includes(word)));
  }
}
