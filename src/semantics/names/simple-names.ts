// The project's types by their simple names. Nothing here is resolved or guessed: it lists what is declared.
import { addTo, getOrCreate, groupBy, memoized } from '../../model/collections';
import type { ImportSelector, TypeParameter } from '../../model/header';
import { type Definition, type SourceFile, isTopLevelScope } from '../../model/outline';
import { headerOf, mayDeclareType } from '../../syntax/headers';
import { type Project, perProject } from '../project';
import { clausesOf } from './imports';

type ByName = Pick<ReadonlyMap<string, readonly Definition[]>, 'get' | 'has'>;

export interface TypeNames {
  /** Every class, trait, enum and enum case of the project, nested and local ones too. */
  readonly classes: ByName;
  /** Aliases, abstract and opaque types, and the exports that rename something. */
  readonly aliases: ByName;
}

function renamingsOf(definition: Definition): ImportSelector[] {
  return clausesOf(definition).flatMap(({ selectors }) => selectors.filter(({ alias, name }) => alias !== name));
}

function typeNamesIn(files: readonly SourceFile[]): Record<keyof TypeNames, ReadonlyMap<string, Definition[]>> {
  const classes = new Map<string, Definition[]>();
  const aliases = new Map<string, Definition[]>();
  for (const file of files) {
    for (const template of file.templates) {
      const { kind, name } = template;
      if (kind === 'class' || kind === 'trait' || kind === 'enum' || kind === 'enumCase')
        addTo(classes, name, template);
    }
    for (const definition of file.aliases) {
      if (definition.kind === 'type') addTo(aliases, definition.name, definition);
      else if (definition.kind === 'export')
        for (const { alias } of renamingsOf(definition)) addTo(aliases, alias, definition);
    }
  }
  return { classes, aliases };
}

/** To go through all names. It skims every file. */
export const allTypeNamesOf = perProject(({ files }: Project) => typeNamesIn(files));

const typeNamesInFile = memoized((file: SourceFile) => typeNamesIn([file]));

export const typeNamesOf = perProject((project: Project): TypeNames => {
  const { onDemand } = project;
  if (!onDemand) return allTypeNamesOf(project);
  const byName = (kind: keyof TypeNames): ByName => {
    const found = new Map<string, readonly Definition[]>();
    const find = (name: string): Definition[] =>
      onDemand.filesThatMayDeclareType(name).flatMap((file) => typeNamesInFile(file)[kind].get(name) ?? []);
    const has = (name: string): boolean => getOrCreate(found, name, find).length > 0;
    return { has, get: (name) => (has(name) ? found.get(name) : undefined) };
  };
  return { classes: byName('classes'), aliases: byName('aliases') };
});

const originalNamesIn = memoized((file: SourceFile) =>
  groupBy(file.aliases.filter(({ kind }) => kind === 'import').flatMap(renamingsOf), ({ alias }) => alias),
);

/** Whether some import of a file gives this name to something else. */
export function isRenamedIn(file: SourceFile, name: string): boolean {
  return file.aliases.length > 0 && originalNamesIn(file).has(name);
}

/** The names under which what a file calls `name` may be declared. */
export function declaredNames(file: SourceFile, name: string): readonly string[] {
  const renamings = file.aliases.length > 0 ? originalNamesIn(file).get(name) : undefined;
  return renamings ? [name, ...renamings.map((selector) => selector.name)] : [name];
}

export function simpleName(path: string): string {
  // Few have a dot, and V8 searches forwards far faster.
  return path.includes('.') ? path.slice(path.lastIndexOf('.') + 1) : path;
}

/** The innermost type parameter of a name around a definition. */
export function typeParameterNamed(
  name: string,
  scope: Definition | undefined,
): { parameter: TypeParameter; owner: Definition } | undefined {
  for (let owner = scope; owner && !isTopLevelScope(owner); owner = owner.parent) {
    const parameter = mayDeclareType(owner, name)
      ? headerOf(owner).typeParameters.find((each) => each.name === name)
      : undefined;
    if (parameter) return { parameter, owner };
  }
  return undefined;
}
