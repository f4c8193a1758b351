import { createRequire } from 'node:module';
import type { DefinitionKind } from '../../src/model/outline';
import type { Span } from '../../src/model/source';
import { type Entry, type ListTexts, signatureText } from './entry';

/** Which fields a node has depends on its type. */
interface Node {
  readonly type: string;
  readonly pos: Span;
  readonly value?: string;
  readonly name?: Node;
  readonly ref?: Node;
  readonly tpe?: Node;
  readonly mod?: Node;
  readonly decltpe?: Node;
  readonly default?: Node;
  readonly tparamClause?: Node;
  readonly values?: Node[];
  readonly pats?: Node[];
  readonly cases?: Node[];
  readonly paramClauses?: Node[];
  readonly paramClauseGroups?: Node[];
}

// The package has no typings.
const { parseSource }: { parseSource(text: string, options: { dialect: string }): Node | { error: string } } =
  createRequire(__filename)('scalameta-parsers');

const KINDS: Readonly<Record<string, DefinitionKind>> = {
  Pkg: 'package',
  'Pkg.Object': 'packageObject',
  Import: 'import',
  Export: 'export',
  'Defn.Class': 'class',
  'Defn.Trait': 'trait',
  'Defn.Object': 'object',
  'Defn.Enum': 'enum',
  'Defn.EnumCase': 'enumCase',
  'Term.NewAnonymous': 'anonymous',
  'Defn.Given': 'instance',
  'Defn.GivenAlias': 'given',
  'Decl.Given': 'given',
  'Decl.GivenAnonymous': 'given',
  'Defn.ExtensionGroup': 'extension',
  'Defn.Def': 'def',
  'Decl.Def': 'def',
  'Defn.Macro': 'def',
  'Ctor.Secondary': 'def',
  'Defn.Val': 'val',
  'Decl.Val': 'val',
  'Defn.Var': 'var',
  'Decl.Var': 'var',
  'Defn.Type': 'type',
  'Decl.Type': 'type',
};

/** The outline does not look into types, annotations and patterns. */
const OPAQUE = /^(?:Type|Mod|Pat)\./;

function childrenOf(node: Node): Node[] {
  return Object.values(node)
    .flat(2)
    .filter((child) => typeof child?.type === 'string');
}

function variablesOf(pattern: Node): string[] {
  if (pattern.type === 'Pat.Var') return [pattern.name?.value ?? ''];
  return pattern.type.startsWith('Type.') ? [] : childrenOf(pattern).flatMap(variablesOf);
}

class EntryReader {
  readonly entries: Entry[] = [];

  constructor(private readonly text: string) {}

  visit(node: Node, depth: number): void {
    const kind = KINDS[node.type];
    if (kind) {
      const signature = kind === 'def' ? this.signatureOf(node) : '';
      for (const name of this.namesOf(node)) this.entries.push({ kind, name, depth, signature, ...node.pos });
    } else if (node.type === 'Defn.RepeatedEnumCase') {
      for (const { value: name = '', pos } of node.cases ?? [])
        this.entries.push({ kind: 'enumCase', name, depth, signature: '', ...pos });
    }
    if (!OPAQUE.test(node.type)) for (const child of childrenOf(node)) this.visit(child, kind ? depth + 1 : depth);
  }

  private namesOf({ name, pats, ref }: Node): string[] {
    if (ref) return [this.textOf(ref).replace(/[`\s]/g, '')];
    const names = pats?.flatMap(variablesOf) ?? [name?.value ?? ''];
    return names.length > 0 ? names : [''];
  }

  private signatureOf(method: Node): string {
    const groups = method.paramClauseGroups ?? [method];
    return signatureText(
      groups.flatMap((group) => group.tparamClause?.values ?? []).map(({ name }) => name?.value ?? ''),
      groups.flatMap((group) => group.paramClauses ?? []).map((clause) => this.listOf(clause)),
      method.decltpe && this.textOf(method.decltpe),
    );
  }

  private listOf({ mod, values = [] }: Node): ListTexts {
    return {
      kind: mod ? this.textOf(mod) : 'explicit',
      parameters: values.map((parameter) => ({
        name: parameter.name?.value ?? '',
        type: parameter.decltpe ? this.parameterType(parameter.decltpe) : '',
        default: parameter.default && this.textOf(parameter.default),
      })),
    };
  }

  private parameterType(type: Node): string {
    if (type.tpe && type.type === 'Type.ByName') return `=> ${this.parameterType(type.tpe)}`;
    return type.tpe && type.type === 'Type.Repeated' ? `${this.textOf(type.tpe)}*` : this.textOf(type);
  }

  private textOf({ pos }: Node): string {
    return this.text.slice(pos.start, pos.end);
  }
}

/** The definitions as scalameta reads them in the first dialect that fits; nothing if none does. */
export function scalametaEntries(text: string, isScala3: boolean): Entry[] | undefined {
  for (const dialect of isScala3 ? ['Scala3', 'Scala213Source3'] : ['Scala213Source3', 'Scala3']) {
    const tree = parseOrNothing(text, dialect);
    if (!tree) continue;
    const reader = new EntryReader(text);
    reader.visit(tree, 0);
    return reader.entries;
  }
  return undefined;
}

function parseOrNothing(text: string, dialect: string): Node | undefined {
  try {
    const tree = parseSource(text, { dialect });
    return 'error' in tree ? undefined : tree;
  } catch {
    // Besides returning errors, it throws on some code that it cannot read.
    return undefined;
  }
}
