import { BadInput } from '../../model/bad-input';
import { trimmed } from '../../model/collections';
import type { Definition, SourceFile } from '../../model/outline';
import type { Source, VersionSet } from '../../model/source';
import { tokensOf } from '../tokens/file-tokens';
import { tokenize } from '../tokens/lexer';
import { OutlineBuilder, newFile } from './builder';
import { DefinitionSkimmer } from './definition-skimmer';
import { Landmarks } from './landmarks';

/** Skims a Scala file into its outline. Throws `BadInput` if its tokens or brackets do not hold together. */
export function readOutline(source: Source, language: SourceFile['language'] = 'scala'): SourceFile {
  const file = newFile(source, language);
  const tokens = tokenize(file.text);
  const builder = new OutlineBuilder(tokens, file, skimBlock);
  const root = new DefinitionSkimmer(tokens, builder, new Landmarks(tokens)).skimFile();
  const { templates, aliases, liftings, crowdedBlocks, dialect } = builder;
  return Object.assign(file, {
    scala: narrowed(source.scala, dialect),
    root,
    templates: trimmed(templates),
    aliases: trimmed(aliases),
    liftings: trimmed(liftings),
    crowdedBlocks: trimmed(crowdedBlocks),
  });
}

function skimBlock(block: Definition): readonly Definition[] {
  const { file, start } = block;
  const tokens = tokensOf(file);
  const builder = new OutlineBuilder(tokens, file, skimBlock);
  if (file.scala.versions[0] === '3') builder.dialect = '3';
  try {
    const children = new DefinitionSkimmer(tokens, builder).skimBlock(tokens.indexAt(start));
    return children.map((child) => Object.assign(child, { parent: block }));
  } catch (error) {
    // It may be another file's finding that led here.
    throw error instanceof BadInput ? new BadInput(error.message, error.offset, file.source) : error;
  }
}

function narrowed(scala: VersionSet, dialect: '2' | '3' | undefined): VersionSet {
  if (!dialect) return scala;
  const versions = scala.versions.filter((version) => version.startsWith(dialect));
  if (versions.length === scala.versions.length) return scala;
  if (versions.length > 0) return { versions, known: scala.known || versions.length === 1, origin: 'its syntax' };
  // No Scala 2 compiler reads Scala 3 syntax, whatever the build says.
  return dialect === '3' ? { versions: ['3'], known: true, origin: 'its syntax' } : scala;
}
