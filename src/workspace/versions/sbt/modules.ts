// The projects that an sbt build declares, and their folders.
import path from 'node:path';
import { isTemplate, PATH, resultOf, type BuildCode, type Definition } from '../code/definitions';
import { evaluate, follow, type Expression } from '../code/evaluate';
import { argumentFor, argumentListsAt, codeOf, inside, lastStatementOf, outlineOf, part } from '../code/snippets';
import { onlyText } from '../code/values';

export interface Module {
  readonly definition: Definition;
  /** Absent if it is computed in a way that is not understood. */
  readonly folder: string | undefined;
  readonly isMatrix: boolean;
  /** Whether it keeps sources in `shared`, `jvm` and the like. */
  readonly isCross?: boolean;
  /** The expressions that make it, from the one in a helper that creates it to its own definition. */
  readonly chain: readonly Expression[];
}

interface Creation {
  readonly constructor: string;
  readonly base: Expression | undefined;
  readonly chain: readonly Expression[];
}

const MAX_HELPERS = 12;
const HEAD = new RegExp(`^(?:new\\s+)?(${PATH})`);
const CONSTRUCTOR =
  /^(?:sbt\.|sbtcrossproject\.(?:\w+\.)*)?(project|projectMatrix|crossProject|Project|ProjectMatrix|CrossProject)\b/;
const IN_FOLDER = /\.in\s*(\( *\))|\sin\s+([^]+)/g;

export function readModules(code: BuildCode): Module[] {
  const scripts = code.files.filter((file) => file.name.endsWith('.sbt') || file.text.includes('extends Build '));
  return scripts.flatMap((file) =>
    code.definitionsIn(file).flatMap((definition): Module | [] => {
      const isVisible = definition.keyword === 'val' && (!definition.parent || isTemplate(definition.parent));
      const snippet = isVisible ? resultOf(definition) : undefined;
      const creation = snippet && creationOf(code, { snippet }, 0);
      if (!creation) return [];
      const { constructor, base, chain } = creation;
      const stated = base ? onlyText(evaluate(code, base)) : definition.name;
      const folder = stated === undefined ? undefined : path.posix.relative('/', `/${stated}`);
      return { definition, folder, isMatrix: /matrix/i.test(constructor), isCross: /cross/i.test(constructor), chain };
    }),
  );
}

/** Follows the head of a chain of calls, through any helpers, to where sbt makes the project. */
function creationOf(code: BuildCode, expression: Expression, depth: number): Creation | undefined {
  if (depth > MAX_HELPERS) return undefined;
  const outline = outlineOf(expression.snippet);
  const head = headOf(code, expression, outline, depth);
  if (!head) return undefined;
  const moved = [...outline.matchAll(IN_FOLDER)].at(-1);
  const end = moved ? moved.index + moved[0].length : 0;
  const folder = moved && part(expression.snippet, end - (moved[1] ?? moved[2] ?? '').length, end);
  return { ...head, base: folder ? { ...expression, snippet: folder } : head.base, chain: [...head.chain, expression] };
}

function headOf(code: BuildCode, { snippet, call }: Expression, outline: string, depth: number): Creation | undefined {
  const { file, start } = snippet;
  if (/^[({]/.test(outline))
    return creationOf(code, { snippet: lastStatementOf(inside(file, start)), call }, depth + 1);
  const [head, name = ''] = HEAD.exec(outline) ?? [];
  if (head === undefined) return undefined;
  // In `base.settings`, only the first part of the path names what is followed.
  for (const { index } of `${name}.`.matchAll(/\./g)) {
    const prefix = part(snippet, head.length - name.length, head.length - name.length + index);
    const isOtherValue = code
      .resolve(codeOf(prefix), prefix)
      .some(({ keyword, parent }) => keyword === 'val' && !parent);
    const meaning = isOtherValue ? undefined : follow(code, { snippet: prefix, call });
    const creation = meaning && creationOf(code, meaning, depth + 1);
    if (creation) return creation;
  }
  const constructor = CONSTRUCTOR.exec(name)?.[1];
  if (constructor === undefined) return undefined;
  const [args = []] = /^[A-Z]/.test(constructor) ? argumentListsAt(file, start + head.length) : [];
  const base = argumentFor(args, 'base', 1);
  return { constructor, base: base && { snippet: base, call }, chain: [] };
}
