import { innermost, type Build } from './build';
import { BuildCode, contains, expressionAt, textOf, type Definition, type Snippet } from './build-code';
import { evaluate } from './evaluate';
import { inOrder, NO_EVIDENCE, oneOf, type Evidence } from './version-set';

const CROSS = /^\s*extends\s+(?:mill\.)?Cross\[[^\]]+\]\(/;
const RIGHT_HAND_SIDE = /^[^=]*=\s*(?:(?:T|Task)\s*[({])?/;

/** In a Mill build each object is a module, in the folder of its name. */
export function millBuild(file: string, texts: ReadonlyMap<string, string>): Build {
  const code = new BuildCode(texts);
  const statements = code.definitions.filter(({ keyword, name }) => keyword !== 'object' && name === 'scalaVersion');
  const versionsOf = (module: Definition): Evidence | undefined => {
    const cross = CROSS.exec(textOf(module))?.[0];
    if (cross) return crossVersions(code, expressionAt(module.file, module.start + cross.length));
    const own = statements.filter(({ owner }) => owner === module);
    const parents = code.reach(header(module), ({ keyword }) => keyword === 'trait' || keyword === 'class');
    const inherited = statements.filter((statement) => parents.some((parent) => contains(parent, statement)));
    return oneOf((own.length > 0 ? own : inherited).map((statement) => statedVersion(code, statement)));
  };
  const modules = code.definitions.flatMap((definition) => {
    const versions = definition.keyword === 'object' ? versionsOf(definition) : undefined;
    return versions ? { folder: folderOf(definition), versions } : [];
  });
  return {
    file,
    versionsIn(folder) {
      const around = innermost(modules, folder);
      return oneOf((around.length > 0 ? around : modules).map((module) => module.versions));
    },
  };
}

function statedVersion(code: BuildCode, statement: Definition): Evidence {
  const head = RIGHT_HAND_SIDE.exec(textOf(statement))?.[0] ?? '';
  return evaluate(code, expressionAt(statement.file, statement.start + head.length)) ?? NO_EVIDENCE;
}

function crossVersions(code: BuildCode, first: Snippet): Evidence {
  const { file } = first;
  const expressions = [first];
  for (const { end } of expressions) if (file.code[end] === ',') expressions.push(expressionAt(file, end + 1));
  const values = expressions
    .filter((expression) => textOf(expression).trim() !== '')
    .map((each) => ({ ...each, end: each.start + textOf(each).replace(/(?::\s*_)?\*\s*$/, '').length }))
    .map((expression) => evaluate(code, expression) ?? NO_EVIDENCE);
  if (values.length === 0) return NO_EVIDENCE;
  return { versions: inOrder(values.flatMap(({ versions }) => versions)), known: values.every(({ known }) => known) };
}

/** What stands between a module's name and its body. */
function header(module: Definition): Snippet {
  const brace = textOf(module).indexOf('{');
  return brace < 0 ? module : { ...module, end: module.start + brace };
}

function folderOf({ name, owner }: Definition): string {
  const own = name === '`package`' ? '' : name.replaceAll('`', '');
  return [owner ? folderOf(owner) : '', own].filter((part) => part !== '').join('/');
}
