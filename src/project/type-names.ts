// What a type's simple name can tell before it is resolved. Resolving every name would take most of a run's time.
import { addTo, memoized } from '../model/collections';
import { type Definition, type SourceFile } from '../model/outline';
import { constructorText } from '../syntax/types';
import { clausesOf } from './imports';
import type { Project } from './project';

export interface TypeNames {
  /** Every class, trait and enum of the project, nested and local ones too. */
  readonly classes: ReadonlyMap<string, readonly Definition[]>;
  /** Aliases, abstract and opaque types, and the exports that rename something. */
  readonly aliases: ReadonlyMap<string, readonly Definition[]>;
  readonly valueClasses: ReadonlySet<string>;
}

interface FileTypes {
  readonly classes: Definition[];
  readonly aliases: [string, Definition][];
  readonly valueClasses: string[];
  /** The original names of what imports rename. */
  readonly renamed: Map<string, string[]>;
}

const RENAMING = /=>|⇒| as /;

const typesIn = memoized((file: SourceFile): FileTypes => {
  const types: FileTypes = { classes: [], aliases: [], valueClasses: [], renamed: new Map() };
  const mayHaveValueClasses = file.text.includes('AnyVal');
  const visit = (definition: Definition): void => {
    const { kind, name, nameEnd } = definition;
    if (kind === 'import' || kind === 'export') {
      if (!RENAMING.test(file.text.slice(nameEnd, definition.end))) return;
      const renamed = clausesOf(definition).flatMap(({ selectors }) =>
        selectors.filter((selector) => selector.alias !== selector.name),
      );
      for (const { alias, name: original } of renamed) {
        if (kind === 'import') addTo(types.renamed, alias, original);
        else types.aliases.push([alias, definition]);
      }
    } else if (kind === 'type') types.aliases.push([name, definition]);
    else if (kind === 'class' || kind === 'trait' || kind === 'enum') types.classes.push(definition);
    if (mayHaveValueClasses && kind === 'class' && file.text.slice(nameEnd, definition.headerEnd).includes('AnyVal'))
      types.valueClasses.push(name);
    if (definition.children.length > 0) definition.children.forEach(visit);
  };
  visit(file.root);
  return types;
});

export const typeNamesOf = memoized((project: Project): TypeNames => {
  const names = {
    classes: new Map<string, Definition[]>(),
    aliases: new Map<string, Definition[]>(),
    valueClasses: new Set<string>(),
  };
  for (const { classes, aliases, valueClasses } of project.files.map(typesIn)) {
    for (const definition of classes) addTo(names.classes, definition.name, definition);
    for (const [name, definition] of aliases) addTo(names.aliases, name, definition);
    for (const name of valueClasses) names.valueClasses.add(name);
  }
  return names;
});

/** The names under which what a file calls `name` may be declared. */
export function declaredNames(file: SourceFile, name: string): readonly string[] {
  const originals = file.language === 'standard' ? undefined : typesIn(file).renamed.get(name);
  return originals ? [name, ...originals] : [name];
}

const aliasesByTarget = memoized((project: Project) => {
  const byTarget = new Map<string, string[]>();
  for (const [name, aliases] of typeNamesOf(project).aliases) {
    for (const { file, nameEnd, end } of aliases) {
      const rightSide = file.text
        .slice(nameEnd, end)
        .replace(/^[^=]*=\s/, '')
        .trim();
      const words = (constructorText(rightSide) ?? rightSide).match(/[\p{L}\p{N}_$]+/gu) ?? [];
      for (const word of words) for (const declared of declaredNames(file, word)) addTo(byTarget, declared, name);
    }
  }
  return byTarget;
});

/** The names of the aliases that may stand for the class of this simple name. */
export function aliasesMentioning(project: Project, name: string): readonly string[] {
  return aliasesByTarget(project).get(name) ?? [];
}

/** Whether a type that did not resolve may yet be a class of the project, such as one that is declared twice. */
export function mayBeOwnClass(project: Project, path: string): boolean {
  return typeNamesOf(project).classes.has(simpleName(path));
}

export function simpleName(path: string): string {
  return path.slice(path.lastIndexOf('.') + 1);
}
