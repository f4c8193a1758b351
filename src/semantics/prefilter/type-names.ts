// What a type's simple name can tell before it is resolved. Resolving every name would take most of a run's time.
import { addTo, groupBy, memoized } from '../../model/collections';
import type { ImportSelector } from '../../model/header';
import type { Definition, SourceFile } from '../../model/outline';
import { constructorText } from '../../syntax/trees/types';
import { clausesOf } from '../names/imports';
import type { Project } from '../project';

export interface TypeNames {
  /** Every class, trait and enum of the project, nested and local ones too. */
  readonly classes: ReadonlyMap<string, readonly Definition[]>;
  /** Aliases, abstract and opaque types, and the exports that rename something. */
  readonly aliases: ReadonlyMap<string, readonly Definition[]>;
  readonly valueClasses: ReadonlySet<string>;
}

function renamingsOf(definition: Definition): ImportSelector[] {
  return clausesOf(definition).flatMap(({ selectors }) => selectors.filter(({ alias, name }) => alias !== name));
}

export const typeNamesOf = memoized((project: Project): TypeNames => {
  const classes = new Map<string, Definition[]>();
  const aliases = new Map<string, Definition[]>();
  const valueClasses = new Set<string>();
  for (const file of project.files) {
    for (const template of file.templates) {
      const { kind, name, parentNames } = template;
      if (kind === 'class' || kind === 'trait' || kind === 'enum') addTo(classes, name, template);
      if (parentNames?.[0]?.endsWith('AnyVal')) valueClasses.add(name);
    }
    for (const definition of file.aliases) {
      if (definition.kind === 'type') addTo(aliases, definition.name, definition);
      else if (definition.kind === 'export')
        for (const { alias } of renamingsOf(definition)) addTo(aliases, alias, definition);
    }
  }
  return { classes, aliases, valueClasses };
});

const originalNamesIn = memoized((file: SourceFile) =>
  groupBy(file.aliases.filter(({ kind }) => kind === 'import').flatMap(renamingsOf), ({ alias }) => alias),
);

/** The names under which what a file calls `name` may be declared. */
export function declaredNames(file: SourceFile, name: string): readonly string[] {
  const renamings = file.aliases.length > 0 ? originalNamesIn(file).get(name) : undefined;
  return renamings ? [name, ...renamings.map((selector) => selector.name)] : [name];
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
  return typeNamesOf(project.origin ?? project).classes.has(simpleName(path));
}

export function simpleName(path: string): string {
  return path.slice(path.lastIndexOf('.') + 1);
}
