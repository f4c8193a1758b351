// Tells the user of sources that the disk lacks.
import type { FixResult } from '../model/report';
import { enumerate } from '../model/wording';
import { count } from '../report/style';
import { type Qualifiable, withCaveat } from '../workspace/unread-calls';
import { relativePath } from '../workspace/files/paths';
import type { Run } from './run';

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
  run: Run,
  { findings, applied }: Pick<FixResult, 'findings' | 'applied'>,
): Pick<FixResult, 'findings' | 'applied'> {
  const qualified = <Fix extends Qualifiable>(fix: Fix): Fix => withCaveat(run, fix);
  return {
    findings: findings.map((finding) => ({ ...finding, fixes: finding.fixes.map(qualified) })),
    applied: applied.map((entry) => ({ ...entry, fix: qualified(entry.fix) })),
  };
}

function listed(cwd: string, paths: readonly string[]): string {
  return enumerate(paths.map((each) => relativePath(cwd, each)));
}
