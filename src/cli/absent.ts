// Tells the user of sources that the disk lacks, and keeps a fix from vouching for calls that were never read.
import type { FormId } from '../model/ids';
import type { FixResult, ReportedFix } from '../model/report';
import { enumerate } from '../model/wording';
import { count } from '../report/style';
import { relativePath } from '../workspace/files/paths';
import type { Run } from './run';

/** After these, a call that was not mended may still compile, and pass its values to other parameters. */
const MOVES_ARGUMENTS: readonly FormId[] = ['rename', 'reorder'];

export function describeAbsent({ cwd, discovery }: Run): string[] {
  const { stored, unread, submodules } = discovery.absent;
  const unseen = 'No fix is checked against the calls there';
  const sentences: [paths: readonly string[], noun: string, sentence: (these: string) => string][] = [
    [
      [...stored.keys()],
      'Scala file',
      (these) => `Read from git for context: the sparse checkout leaves out ${these}.`,
    ],
    [unread, 'Scala file', (these) => `Not read: the sparse checkout leaves out ${these}. ${unseen}.`],
    [submodules, 'submodule', (these) => `Not read: the checkout lacks ${these}. ${unseen}.`],
  ];
  return sentences.flatMap(([paths, noun, sentence]) =>
    paths.length > 0 ? sentence(`${count(paths.length, noun)} (${listed(cwd, paths)})`) : [],
  );
}

/** The findings and the applied fixes, with a caveat on each fix that can change an unread call unnoticed. */
export function withCaveats(
  { cwd, discovery }: Run,
  { findings, applied }: Pick<FixResult, 'findings' | 'applied'>,
): Pick<FixResult, 'findings' | 'applied'> {
  const unread = [...discovery.absent.unread, ...discovery.absent.submodules];
  if (unread.length === 0) return { findings, applied };
  const caveat = ', as far as the sources on the disk show';
  const note = `calls in ${listed(cwd, unread)} were not read, and may pass other values after this fix`;
  const qualified = <Fix extends Pick<ReportedFix, 'form' | 'summary' | 'notes'>>(fix: Fix): Fix =>
    MOVES_ARGUMENTS.includes(fix.form) ? { ...fix, summary: fix.summary + caveat, notes: [...fix.notes, note] } : fix;
  return {
    findings: findings.map((finding) => ({ ...finding, fixes: finding.fixes.map(qualified) })),
    applied: applied.map((entry) => ({ ...entry, fix: qualified(entry.fix) })),
  };
}

function listed(cwd: string, paths: readonly string[]): string {
  return enumerate(paths.map((each) => relativePath(cwd, each)));
}
