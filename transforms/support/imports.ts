import { textOf } from '../../src/model/expression';
import { type Edit, insert } from '../../src/model/fix';
import { endOfLine, indentationAt, isFirstOnLine, startOfLine } from '../../src/model/lines';
import { type Definition, isTopLevelScope, outwardsFrom, qualifiedName } from '../../src/model/outline';
import {
  type Position,
  type View,
  clausesOf,
  declarationsOf,
  lookUp,
  nameOf,
  resolveType,
  sameType,
  simpleName,
  standardType,
} from '../../src/semantics';
import { endWithComment, startWithComments } from './layout';

export interface Imported {
  /** How to write the name at that position. */
  readonly spelling: string;
  readonly edits: readonly Edit[];
}

/** A path that starts with `scala`, safe from a package or value of that name. */
function fromRoot(view: View, position: Position, path: string): string {
  const first = path.slice(0, path.indexOf('.'));
  const binding = lookUp(view, first, 'terms', position);
  return binding?.kind === 'package' && binding.name === first ? path : `_root_.${path}`;
}

/** A type that every file sees: by its simple name, or in full if that means another. */
export function spellStandard(view: View, position: Position, path: string): string {
  const name = simpleName(path);
  const isInScope = sameType(view, resolveType(view, name, position), standardType(view, path)) === 'yes';
  return isInScope ? name : fromRoot(view, position, path);
}

/** Makes a name of the standard library usable at a position: as it is, by a new import, or in full if the name is taken. */
export function importStandard(view: View, position: Position, path: string): Imported {
  const name = simpleName(path);
  const binding = lookUp(view, name, 'types', position);
  if (binding) return { spelling: nameOf(binding) === path ? name : fromRoot(view, position, path), edits: [] };
  return { spelling: name, edits: addImport(view, position.scope, path) };
}

/** Adds an import where the file keeps its imports, so that it applies to a definition. */
function addImport(view: View, user: Definition, path: string): Edit[] {
  const { file } = user;
  const { text } = file;
  const scopes = [...outwardsFrom(user)].filter(isTopLevelScope);
  const leadingImports = ({ children }: Definition): Definition[] => {
    const end = children.findIndex(({ kind }) => kind !== 'import');
    return children.slice(0, Math.max(end, 0));
  };
  const home =
    scopes.find((scope) => leadingImports(scope).length > 0) ??
    scopes.find((scope) => scope.bodyStart < 0 && (qualifiedName(scope) !== '' || !scope.parent)) ??
    file.root;
  const imports = leadingImports(home);
  const first = home.children[0] ?? user;
  const line = `import ${fromRoot(view, { scope: home, offset: (imports.at(-1) ?? first).end }, path)}`;
  const shared = (offset: number, inserted: string): Edit => ({ ...insert(file, offset, inserted), shared: true });
  const lineBefore = (offset: number): Edit =>
    isFirstOnLine(text, offset)
      ? shared(startOfLine(text, offset), `${indentationAt(text, offset)}${line}\n`)
      : shared(offset, `${line}; `);
  if (imports.length === 0) {
    const edit = lineBefore(startWithComments(first));
    return edit.text.endsWith('\n') ? [edit, shared(edit.start, '\n')] : [edit];
  }
  const kin = imports.filter((each) => textOf(each).startsWith(line.slice(0, line.indexOf('.') + 1)));
  const later = (kin.length > 0 ? kin : imports).find((each) => textOf(each) > line);
  const last = kin.at(-1) ?? imports.at(-1) ?? first;
  if (later && kin.length > 0) return [lineBefore(later.start)];
  const end = endWithComment(last);
  return [
    end === endOfLine(text, end) ? shared(end, `\n${indentationAt(text, last.start)}${line}`) : lineBefore(last.start),
  ];
}

/** Enables a language feature such as `implicitConversions` at a position, unless an import there does already. */
export function importFeature(view: View, { scope, offset }: Position, feature: string): Edit[] {
  // Scala 3 enables a feature only by its name.
  const takesWildcard = !scope.file.scala.versions.includes('3');
  const isEnabled = [...outwardsFrom(scope)]
    .flatMap((outer) => declarationsOf(outer).imports)
    .filter(({ end }) => end <= offset)
    .flatMap(clausesOf)
    .some(
      ({ path, selectors, wildcard }) =>
        path.at(-1) === 'language' && ((wildcard && takesWildcard) || selectors.some(({ name }) => name === feature)),
    );
  return isEnabled ? [] : addImport(view, scope, `scala.language.${feature}`);
}
