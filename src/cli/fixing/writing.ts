import { encode } from '../../fix/write/encoding';
import { replaceFiles, type Transaction } from '../../fix/write/transaction';
import type { ChangedFile } from './rewrite';

export function writeChanges(root: string, changes: readonly ChangedFile[]): Promise<Transaction> {
  return replaceFiles(
    root,
    changes.map(({ realPath, before, after, encoding }) => {
      return { path: realPath, before: encode(before, encoding), after: encode(after, encoding) };
    }),
  );
}
