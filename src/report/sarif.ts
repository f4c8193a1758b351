import path from 'node:path';
import { pathToFileURL } from 'node:url';
import type * as Sarif from 'sarif';
import { version } from '../../package.json';
import { groupBy } from '../model/collections';
import type { Level } from '../model/ids';
import type { Place, ReportedEdit, ReportedFinding, ReportedFix, Skipped } from '../model/report';
import { RULES } from '../rules';
import { toJson } from './json';
import { explanations, isShown, type Report } from './report';
import { printable } from './style';

const SCHEMA = 'https://json.schemastore.org/sarif-2.1.0.json';
const BASE_ID = '%SRCROOT%';
const LEVELS: Readonly<Record<Level, Sarif.Result.level>> = { error: 'error', warning: 'warning', info: 'note' };

type Locate = (file: string) => string;

/** SARIF 2.1.0. `locate` gives a file's path from the folder `base`. */
export function sarifReport(report: Report, base: string, locate: Locate): string {
  const rules = RULES.map(({ id, level, manual }): Sarif.ReportingDescriptor => {
    return {
      id,
      shortDescription: { text: manual.summary },
      fullDescription: { text: manual.summary },
      help: { text: manual.details, markdown: manual.details },
      defaultConfiguration: { level: LEVELS[level] },
    };
  });
  const run: Sarif.Run = {
    tool: { driver: { name: 'scala-overloads', version, rules } },
    originalUriBaseIds: { [BASE_ID]: { uri: pathToFileURL(path.join(base, path.sep)).href } },
    columnKind: 'utf16CodeUnits',
    newlineSequences: ['\r\n', '\n', '\r'],
    invocations: [
      {
        executionSuccessful: report.skipped.every(({ scope }) => scope !== 'file'),
        toolExecutionNotifications: report.skipped.map((skipped) => notification(skipped, locate)),
      },
    ],
    results: report.findings.filter((finding) => isShown(finding, report)).map((finding) => result(finding, locate)),
  };
  return toJson({ $schema: SCHEMA, version: '2.1.0', runs: [run] } satisfies Sarif.Log);
}

function result(finding: ReportedFinding, locate: Locate): Sarif.Result {
  const details = explanations(finding).map(([heading, text]) => `${heading}: ${text}`);
  return {
    ruleId: finding.rule,
    level: LEVELS[finding.level],
    message: message([finding.message, ...details].join('\n')),
    locations: [{ ...location(finding, locate), logicalLocations: [{ fullyQualifiedName: finding.symbol }] }],
    relatedLocations: finding.labels.map((label, id) => ({
      id,
      ...location(label, locate),
      message: message(label.message),
    })),
    partialFingerprints: { 'scalaOverloads/v1': finding.fingerprint },
    fixes: finding.fixes.map((each) => fix(each, locate)),
  };
}

function fix({ form, summary, edits }: ReportedFix, locate: Locate): Sarif.Fix {
  return {
    description: message(`${form} ${summary}`),
    artifactChanges: [...groupBy(edits, ({ file }) => file)].map(([file, inFile]) => ({
      artifactLocation: artifact(file, locate),
      replacements: joinTouching(inFile).map((edit) => ({
        deletedRegion: region(edit),
        insertedContent: { text: edit.text },
      })),
    })),
  };
}

/** Tools that apply a fix differ on the order of two edits at one place. */
function joinTouching(edits: readonly ReportedEdit[]): ReportedEdit[] {
  const joined: ReportedEdit[] = [];
  for (const edit of edits) {
    const last = joined.at(-1);
    if (last?.end !== edit.start) joined.push(edit);
    else joined[joined.length - 1] = { ...edit, line: last.line, column: last.column, text: last.text + edit.text };
  }
  return joined;
}

function notification({ file, line, reason, scope }: Skipped, locate: Locate): Sarif.Notification {
  const physicalLocation = { artifactLocation: artifact(file, locate), region: line ? { startLine: line } : undefined };
  return { level: scope === 'file' ? 'error' : 'note', message: message(reason), locations: [{ physicalLocation }] };
}

function location(place: Place, locate: Locate): Sarif.Location {
  return { physicalLocation: { artifactLocation: artifact(place.file, locate), region: region(place) } };
}

function artifact(file: string, locate: Locate): Sarif.ArtifactLocation {
  return { uri: locate(file).split('/').map(encodeURIComponent).join('/'), uriBaseId: BASE_ID };
}

function region({ line, column, endLine, endColumn }: Place): Sarif.Region {
  return { startLine: line, startColumn: column, endLine, endColumn };
}

/** In a SARIF message `{0}` is a placeholder and `[A](x)` a link, and Scala is full of the second. */
function message(text: string): Sarif.Message {
  const plain = printable(text).replace(/[{}]/g, '$&$&');
  return { text: plain.includes('](') ? plain.replace(/[\\[\]]/g, '\\$&') : plain };
}
