// What a report says of libraries.
import type { ReportedFinding } from '../model/report';
import { enumerate } from '../model/wording';
import { isShown, type Report } from './report';
import { count, printableLine } from './style';

const MAX_CLASSPATH_LINES = 4;
const MAX_NOTICES = 20;

const total = (groups: readonly { readonly files: number }[]): number =>
  groups.reduce((sum, { files }) => sum + files, 0);

export function classpathLines({ classpaths, versions }: Report): string[] {
  if (classpaths.length === 0) return versions.length > 0 ? ['Used no classpath.'] : [];
  const without = total(versions) - total(classpaths);
  const lines = classpaths.map(({ origin, missingOn, files }) => {
    const share = classpaths.length > 1 || without > 0 ? ` for ${count(files, 'file')}` : '';
    const caveat = missingOn.length > 0 ? `, but none on Scala ${enumerate(missingOn)}` : '';
    return `Used the classpath from ${origin}${share}${caveat}.`;
  });
  const rest = lines.splice(MAX_CLASSPATH_LINES);
  if (rest.length > 0) lines.push(`\`--format json\` lists ${count(rest.length, 'more classpath')}.`);
  if (without > 0) lines.push(`Used no classpath for ${count(without, 'file')}.`);
  return lines;
}

/** How to supply libraries, if that would settle a guess or a decline that the report shows. */
export function classpathAdvice(report: Report): string[] {
  const amount = report.findings.filter((finding) => isShown(finding, report) && needsLibraries(finding)).length;
  if (amount === 0) return [];
  const build =
    report.classpaths.length > 0 ? 'compile or import every module and version' : 'compile or import the project';
  return [
    `Unknown library types leave ${count(amount, 'finding')} open. To supply them, ${build} (sbt, Mill, Scala CLI, ` +
      'Bloop), or pass `--classpath`; see "Libraries" in the manual.',
  ];
}

function needsLibraries({ needsLibraries, fixes, declines }: ReportedFinding): boolean {
  return needsLibraries ?? (fixes.length === 0 && declines.some((decline) => decline.needsLibraries));
}

/** A cleared cache of jars would otherwise fill the screen. */
export function noticeLines(notices: readonly string[]): readonly string[] {
  if (notices.length <= MAX_NOTICES) return notices.map(printableLine);
  const more = count(notices.length - MAX_NOTICES, 'more notice');
  return [...notices.slice(0, MAX_NOTICES).map(printableLine), `\`--format json\` lists ${more} about the classpath.`];
}
