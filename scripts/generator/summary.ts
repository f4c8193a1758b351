import { groupBy } from '../../src/model/collections';
import type { Status, Verdict } from './verdicts';

const STATUSES: readonly Status[] = ['fixed', 'declined', 'listed', 'missed', 'broken'];
const REASONS_SHOWN = 6;

export const isFailure = ({ status }: Verdict): boolean => status === 'broken' || status === 'missed';

export function describe({ trial, form, status, detail }: Verdict): string {
  return `${trial.name} (${trial.kind}), ${form}: ${status}\n${detail}`;
}

export function shareOf(verdicts: readonly Verdict[], status: Status): number {
  return verdicts.filter((verdict) => verdict.status === status).length / verdicts.length;
}

/** A reason without the names and places that differ from one trial to the next. */
function kindOfReason({ detail }: Verdict): string {
  return detail
    .replace(/; `--form.*/, '')
    .replace(/`(?:[^`]|`match`)*`/g, '…')
    .replace(/\S+\.scala:\d+/g, '…');
}

function commonestReasons(form: string, verdicts: readonly Verdict[]): string[] {
  const declined = verdicts.filter(({ status }) => status === 'declined');
  const reasons = [...groupBy(declined, kindOfReason)].sort(([, one], [, other]) => other.length - one.length);
  const lines = reasons
    .slice(0, REASONS_SHOWN)
    .map(([reason, alike]) => `${String(alike.length).padStart(6)}  ${reason} (${alike[0]?.trial.name})`);
  return lines.length > 0 ? ['', `${form} declines:`, ...lines] : [];
}

/** A table with a row for each form, and the commonest reasons to decline. */
export function summarize(verdicts: readonly Verdict[]): string {
  const byForm = [...groupBy(verdicts, ({ form }) => form)].sort(([one], [other]) => one.localeCompare(other));
  const row = (title: string, cells: readonly string[]): string =>
    title.padEnd(15) + cells.map((cell) => cell.padStart(14)).join('');
  const cell = (own: readonly Verdict[], status: Status): string => {
    const share = shareOf(own, status);
    return share === 0 ? '0' : `${Math.round(share * own.length)} (${(share * 100).toFixed(1)}%)`;
  };
  const forms = byForm.filter(([form]) => form !== 'twin');
  const twins = verdicts.filter(({ form }) => form === 'twin');
  return [
    `The compilers confirm the meaning of ${twins.filter((twin) => !isFailure(twin)).length} of ${twins.length} programs.`,
    '',
    row('form', ['tried', ...STATUSES]),
    ...forms.map(([form, own]) => row(form, [String(own.length), ...STATUSES.map((status) => cell(own, status))])),
    ...forms.flatMap(([form, own]) => commonestReasons(form, own)),
  ].join('\n');
}
