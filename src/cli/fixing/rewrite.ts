import { fixerOf, fixSources, type TracedResult } from '../../fix/fix';
import type { Refusals } from '../../fix/proposals';
import { canEncode, type Encoding } from '../../fix/write/encoding';
import type { RunOptions } from '../../model/options';
import type { FileChange, FixResult, Skipped } from '../../model/report';
import type { Source } from '../../model/source';
import type { LoadedProject } from '../../workspace/files/load';

export interface ChangedFile extends FileChange {
  readonly realPath: string;
  readonly encoding: Encoding;
}

export interface Rewrite extends FixResult {
  readonly changes: readonly ChangedFile[];
}

export type TracedRewrite = Rewrite & TracedResult;
export type Rewriter = (refusals?: Refusals) => TracedRewrite;

export function rewrite(project: LoadedProject, options: RunOptions, setAside: readonly string[] = []): Rewrite {
  return savable(project, setAside, (sources) => () => fixSources(sources, options))();
}

/** For a run that tries one set of fixes after another. */
export function rewriter(project: LoadedProject, options: RunOptions): Rewriter {
  return savable(project, [], (sources) => fixerOf(sources, options));
}

/**
 * Works out the fixes. A file whose change cannot be saved is set aside as skipped, and the fixes are worked out
 * again without it: dropping its change alone could leave half of a fix that spans files.
 */
function savable<Result extends FixResult>(
  project: LoadedProject,
  setAside: readonly string[],
  fixerFor: (sources: readonly Source[]) => (refusals?: Refusals) => Result,
): (refusals?: Refusals) => Rewrite & Result {
  const aside = new Set(setAside);
  const skipped: Skipped[] = [];
  const sources = (): Source[] =>
    project.sources.map((source) => (aside.has(source.path) ? { ...source, selected: false } : source));
  let fixer = fixerFor(sources());
  return (refusals) => {
    for (; ; fixer = fixerFor(sources())) {
      const result = fixer(refusals);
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
  };
}
