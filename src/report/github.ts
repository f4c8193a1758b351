import { groupBy } from '../model/collections';
import type { Level } from '../model/ids';
import type { ReportedFinding, Skipped } from '../model/report';
import { explanations, isShown, type Report } from './report';
import { printable, printableLine } from './style';
import { totals } from './summary';

const COMMAND_OF_LEVEL: Readonly<Record<Level, string>> = { error: 'error', warning: 'warning', info: 'notice' };
const SHOWN_OF_EACH_LEVEL = 10;

type Locate = (file: string) => string;

interface Annotation {
  readonly level: Level;
  readonly place: Readonly<Record<string, string | number>>;
  readonly title: string;
  readonly message: string;
  readonly details: readonly string[];
}

export interface GithubReport {
  /** Workflow commands, which GitHub Actions shows beside the lines of a pull request. */
  readonly annotations: string;
  /** Plain lines for those that GitHub will not show. Its log has their messages, but not their places. */
  readonly overflow: string;
  readonly total: string;
}

export function githubReport(report: Report, locate: Locate): GithubReport {
  const shown = report.findings.filter((finding) => isShown(finding, report));
  const all = [
    ...shown.map((finding) => ofFinding(finding, locate)),
    ...report.skipped.map((skipped) => ofSkipped(skipped, locate)),
  ];
  const rest = [...groupBy(all, ({ level }) => level).values()].flatMap((alike) => alike.slice(SHOWN_OF_EACH_LEVEL));
  const heading = `GitHub shows ${SHOWN_OF_EACH_LEVEL} annotations of each level for a step, which leaves out ${rest.length}:\n`;
  return {
    annotations: all.map(workflowCommand).join(''),
    overflow: rest.length === 0 ? '' : heading + rest.map(plainLine).join(''),
    total: totals(report, shown),
  };
}

function ofFinding(finding: ReportedFinding, locate: Locate): Annotation {
  const { level, rule, file, line, column, endLine, endColumn, message, labels } = finding;
  // GitHub refuses columns on an annotation of several lines.
  const columns: Record<string, number> = line === endLine ? { col: column, endColumn } : {};
  const details = [
    ...labels.map((label) => `${locate(label.file)}:${label.line}: ${label.message}`),
    ...explanations(finding).map(([heading, text]) => `${heading}: ${text}`),
  ];
  return { level, place: { file: locate(file), line, endLine, ...columns }, title: rule, message, details };
}

function ofSkipped({ file, line = 1, reason, scope }: Skipped, locate: Locate): Annotation {
  const level = scope === 'file' ? 'error' : 'info';
  return { level, place: { file: locate(file), line }, title: `skipped ${scope}`, message: reason, details: [] };
}

function workflowCommand({ level, place, title, message, details }: Annotation): string {
  const properties = Object.entries({ ...place, title: `scala-overloads: ${title}` });
  const pairs = properties.map(([key, value]) => `${key}=${escaped(String(value), /[%\n:,]/g)}`);
  return `::${COMMAND_OF_LEVEL[level]} ${pairs.join(',')}::${escaped([message, ...details].join('\n'), /[%\n]/g)}\n`;
}

/** The runner obeys `::` at the start of a line and `##[` anywhere, so no name may put either there. */
function plainLine({ level, place, title, message }: Annotation): string {
  const line = printableLine(`${level} ${place.file}:${place.line}: ${message} [${title}]`);
  return `${line.replaceAll('##[', '## [')}\n`;
}

function escaped(text: string, special: RegExp): string {
  return printable(text).replace(special, encodeURIComponent);
}
