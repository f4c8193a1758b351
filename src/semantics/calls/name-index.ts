import { addTo, getOrCreate } from '../../model/collections';
import type { SourceFile } from '../../model/outline';
import { isName } from '../../syntax/tokens';
import { tokenize } from '../../syntax/tokens/lexer';

/** Searching all text for one name takes about a twelfth of the time that indexing all names does. */
const SEARCHES_BEFORE_INDEXING = 12;

const BACKQUOTE = 96;

function hashOf(text: string, start: number, end: number): number {
  let hash = 0;
  for (let at = start; at < end; at++) {
    const code = text.charCodeAt(at);
    if (code !== BACKQUOTE) hash = (Math.imul(hash, 31) + code) & 0x3fffffff;
  }
  return hash;
}

/** Finds the files that may mention a name. The cost of many searches does not grow as names times files. */
export class NameIndex {
  private readonly searched = new Map<string, readonly SourceFile[]>();
  private filesByHash: Map<number, SourceFile[]> | undefined;

  constructor(private readonly files: readonly SourceFile[]) {}

  filesWith(name: string): readonly SourceFile[] {
    if (this.searched.has(name) || this.searched.size < SEARCHES_BEFORE_INDEXING)
      return getOrCreate(this.searched, name, () => this.files.filter((file) => file.text.includes(name)));
    return (this.filesByHash ??= this.index()).get(hashOf(name, 0, name.length)) ?? [];
  }

  private index(): Map<number, SourceFile[]> {
    const filesByHash = new Map<number, SourceFile[]>();
    for (const file of this.files) {
      const tokens = tokenize(file.text);
      for (let at = 0; at < tokens.count; at++) {
        if (!isName(tokens.kind(at))) continue;
        const hash = hashOf(file.text, tokens.start(at), tokens.end(at));
        if (filesByHash.get(hash)?.at(-1) !== file) addTo(filesByHash, hash, file);
      }
    }
    return filesByHash;
  }
}
