// Reads the declarations of a `.tasty` file, in which Scala 3 keeps a top-level class and its companion.
import type { CompiledUnit } from '../declarations';
import { corrupt } from './cursor';
import { readMembers } from './members';
import { packageNamed } from './references';
import { Scope } from './scope';
import { readSections } from './sections';
import { Tag } from './tags';
import { Trees } from './trees';
import { TypeReader } from './types';

/** Throws `Unreadable`, and nothing else. */
export function readTasty(bytes: Uint8Array): CompiledUnit {
  const sections = readSections(bytes);
  const trees = new Trees(sections.trees, sections.names);
  // Each package clause of the source is a tree around the next.
  const clauses = trees.topLevel().filter(({ tag }) => tag === Tag.Package);
  for (const clause of clauses) {
    const statements = trees.children(clause);
    if (statements.some(({ tag }) => tag === Tag.TypeDef)) {
      const path = trees.first(clause);
      if (path.tag !== Tag.TermRefPackage) corrupt('a package has no name');
      const declarations = readMembers(new TypeReader(trees, Scope.TOP), statements);
      return { packageName: packageNamed(trees.nameOf(path).text), language: 'scala3', declarations };
    }
    for (const statement of statements) if (statement.tag === Tag.Package) clauses.push(statement);
  }
  return corrupt('it declares no class');
}
