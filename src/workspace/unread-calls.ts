// Keeps a fix from vouching for calls in sources that the disk lacks.
import type { FormId } from '../model/ids';
import type { ReportedFix } from '../model/report';
import { enumerate } from '../model/wording';
import type { Surveyed } from './configured';
import { relativePath } from './files/paths';

/** After these, a call that was not mended may still compile, and pass its values to other parameters. */
const MOVES_ARGUMENTS: readonly FormId[] = ['rename', 'reorder'];

export type Qualifiable = Pick<ReportedFix, 'form' | 'summary' | 'notes'>;

export function withCaveat<Fix extends Qualifiable>({ cwd, discovery }: Surveyed, fix: Fix): Fix {
  const unread = [...discovery.absent.unread, ...discovery.absent.submodules];
  if (unread.length === 0 || !MOVES_ARGUMENTS.includes(fix.form)) return fix;
  const places = enumerate(unread.map((each) => relativePath(cwd, each)));
  const note = `calls in ${places} were not read, and may pass other values after this fix`;
  return { ...fix, summary: `${fix.summary}, as far as the sources on the disk show`, notes: [...fix.notes, note] };
}
