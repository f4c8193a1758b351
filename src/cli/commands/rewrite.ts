import { fixSources } from '../../fix/fix';
import { canEncode, type Encoding } from '../../fix/write/encoding';
import type { RunOptions } from '../../model/options';
import type { FileChange, FixResult, Skipped } from '../../model/report';
import type { LoadedProject } from '../../workspace/files/load';

export interface ChangedFile extends FileChange {
  readonly realPath: string;
  readonly encoding: Encoding;
}

export interface Rewrite extends FixResult {
  readonly changes: readonly ChangedFile[];
}

/**
 * Works out the fixes. A file whose change cannot be saved is set aside as skipped, and the fixes are worked out
 * again without it: dropping its change alone could leave half of a fix that spans files.
 */
export function rewrite(project: LoadedProject, options: RunOptions, setAside: readonly string[] = []): Rewrite {
  const aside = new Set(setAside);
  const skipped: Skipped[] = [];
  for (;;) {
    const sources = project.sources.map((source) => (aside.has(source.path) ? { ...source, selected: false } : source));
    const result = fixSources(sources, options);
    const changes = result.changes.flatMap((change) => {
      const file = project.files.get(change.file);
      return file ? { ...change, realPath: file.realPath, encoding: file.encoding } : [];
    });
    const unsavable = changes.filter(({ after, encoding }) => !canEncode(after, encoding));
    if (unsavable.length === 0) return { ...result, changes, skipped: [...result.skipped, ...skipped] };
    for (const { file } of unsavable) {
      aside.add(file);
      skipped.push({ file, scope: 'file', reason: 'its fix has characters that Latin-1 lacks; save it as UTF-8' });
    }
  }
}
