// Ties each error of a build to the fixes that may have caused it: by the text that they wrote, and by their names.
import { getOrCreate, memoized } from '../../model/collections';
import { endOfLine, lineStarts, positionIn } from '../../model/lines';
import { CONSTRUCTOR } from '../../model/method';
import type { ReportedFinding } from '../../model/report';
import type { Source } from '../../model/source';
import type { TracedResult } from '../fix';
import type { MadeFix } from '../history';
import { type Diagnostic, errorsIn } from './build-errors';

/** One error of a build, with the fixes that may have caused it. */
export interface Complaint {
  /** The same for the same error in a build with other fixes. */
  readonly key: string;
  /** The compiler's message, after its file and line. */
  readonly words: string;
  /** The likeliest first. */
  readonly suspects: readonly Suspect[];
  /** Those whose method is named in the lines above. Too weak to blame on, but halving starts with them. */
  readonly nearby: readonly MadeFix[];
  /** It stands at an error that no fix has mended, so no fix is to blame for it. */
  readonly isLeftFinding: boolean;
}

interface Suspect {
  readonly fix: MadeFix;
  readonly weight: number;
  /** The error is in text that this fix wrote. */
  readonly isAuthor: boolean;
}

/** How much each sign speaks for a fix. The last two only tell namesakes apart. */
const WEIGHT = {
  wroteThePlace: 8,
  newNameInMessage: 8,
  nameAtThePlace: 6,
  wroteOnTheLine: 4,
  nameInMessage: 4,
  nameOnTheLine: 4,
  ownerIsNamed: 2,
  sameFile: 1,
} as const;
/** Enough for the start of a long call, or for the value that a call gave another type. */
const LINES_ABOVE = 20;
const MAX_WORDS_LENGTH = 400;
const NAME = /[\p{L}\p{N}_$]+(?:(?<=_)[!#%&*+/:<=>?@\\^|~-]+)?|[!#%&*+/:<=>?@\\^|~\p{Sm}\p{So}-]+/gu;
const NEW_TYPE = /\b(?:trait|class|object)\s+([\p{L}\p{N}_$]+)/gu;

const namesIn = (text: string): string[] => text.match(NAME) ?? [];
const newTypesOf = memoized(({ texts, ownerName }: MadeFix): string[] =>
  texts.flatMap((text) => [...text.matchAll(NEW_TYPE)].flatMap(([, name = '']) => (name === ownerName ? [] : name))),
);

export const shortened = (text: string): string =>
  text.length > MAX_WORDS_LENGTH ? `${text.slice(0, MAX_WORDS_LENGTH - 1)}…` : text;

/** What stands where an error is. */
interface Scene {
  readonly file: string;
  /** In the text from before all fixes. */
  readonly originalLine: number;
  readonly namesOnLine: readonly string[];
  readonly namesAbove?: ReadonlySet<string>;
  /** The name that it points at, and that of the call whose arguments it is in. */
  readonly namesAtPlace: readonly string[];
  readonly authorsOfLine?: ReadonlySet<string>;
  readonly authorsOfPlace?: ReadonlySet<string>;
}

/** `output` is that of a build of `result`. */
export function complaintsIn(
  output: string,
  { changes, findings, history }: TracedResult,
  findSource: (printed: string) => Source | undefined,
): Complaint[] {
  const rewritten = new Map(changes.map(({ file, after }) => [file, after]));
  const starts = new Map<string, number[]>();
  const { fixes } = history;

  const sceneOf = ({ path, line, column, code = '' }: Diagnostic): Scene => {
    const source = findSource(path);
    const text = source ? (rewritten.get(source.path) ?? source.text) : '';
    const lines = getOrCreate(starts, text, lineStarts);
    const start = lines[line - 1];
    if (!source || start === undefined)
      return { file: source?.path ?? path, originalLine: line, ...namesOf(code, column) };
    const end = endOfLine(text, start);
    const ofLine = history.originOf(source.path, { start, end });
    const point = column === undefined ? undefined : Math.min(start + column - 1, end);
    const ofPlace = point === undefined ? ofLine : history.originOf(source.path, { start: point, end: point + 1 });
    return {
      file: source.path,
      originalLine: positionIn(getOrCreate(starts, source.text, lineStarts), ofPlace.start).line,
      ...namesOf(text.slice(start, end), column),
      namesAbove: new Set(namesIn(text.slice(lines[line - 1 - LINES_ABOVE] ?? 0, start))),
      authorsOfLine: ofLine.authors,
      authorsOfPlace: ofPlace.authors,
    };
  };

  return errorsIn(output).map((error) => {
    const scene = sceneOf(error);
    const [headline = ''] = error.message;
    const inMessage = new Set(error.message.flatMap(namesIn));
    return {
      // A message may hold line numbers, which fixes move.
      key: `${scene.file}\n${scene.originalLine}\n${headline.replace(/\d+/g, '')}`,
      words: shortened(`${scene.file}:${error.line}: ${error.message.join(' ')}`.trim()),
      suspects: fixes
        .map((fix) => weigh(fix, scene, inMessage))
        .filter(({ weight }) => weight > 0)
        .sort((one, other) => other.weight - one.weight),
      nearby: fixes.filter((fix) => spellingsOf(fix).some((name) => scene.namesAbove?.has(name))),
      isLeftFinding: findings.some((finding) => isErrorAt(finding, scene.file, error.line)),
    };
  });
}

function namesOf(code: string, column: number | undefined): Pick<Scene, 'namesOnLine' | 'namesAtPlace'> {
  const namesOnLine = namesIn(code);
  if (column === undefined) return { namesOnLine, namesAtPlace: [] };
  // Scala 2 points at the bracket after a method's name, or at the dot before it.
  const own = code[column - 1] === '(' ? [] : namesIn(code.slice(column - 1)).slice(0, 1);
  const open: number[] = [];
  for (const { 0: bracket, index } of code.slice(0, column).matchAll(/[()]/g)) {
    if (bracket === '(') open.push(index);
    else open.pop();
  }
  return { namesOnLine, namesAtPlace: [...own, ...namesIn(code.slice(0, open.at(-1) ?? 0)).slice(-1)] };
}

function isErrorAt(finding: ReportedFinding, file: string, line: number): boolean {
  return finding.level === 'error' && [finding, ...finding.labels].some((at) => at.file === file && at.line === line);
}

/** `Store(1)` calls `Store.apply`, and `new Store(1)` a constructor. */
function spellingsOf({ name, ownerName }: MadeFix): string[] {
  return name === 'apply' || name === CONSTRUCTOR ? [name, ownerName] : [name];
}

function weigh(fix: MadeFix, scene: Scene, inMessage: ReadonlySet<string>): Suspect {
  const { key, name, ownerName } = fix;
  const spellings = spellingsOf(fix);
  const isAuthor = scene.authorsOfPlace?.has(key) ?? false;
  const sum = (signs: [isThere: boolean | undefined, weight: number][]): number =>
    signs.reduce((total, [isThere, weight]) => total + (isThere ? weight : 0), 0);
  const tie = sum([
    [isAuthor, WEIGHT.wroteThePlace],
    [scene.authorsOfLine?.has(key), WEIGHT.wroteOnTheLine],
    [newTypesOf(fix).some((type) => inMessage.has(type)), WEIGHT.newNameInMessage],
    [spellings.some((each) => scene.namesAtPlace.includes(each)), WEIGHT.nameAtThePlace],
    [spellings.some((each) => scene.namesOnLine.includes(each)), WEIGHT.nameOnTheLine],
    [inMessage.has(name), WEIGHT.nameInMessage],
  ]);
  const nearness = sum([
    [inMessage.has(ownerName) || scene.namesOnLine.includes(ownerName), WEIGHT.ownerIsNamed],
    [fix.file === scene.file, WEIGHT.sameFile],
  ]);
  return { fix, weight: tie > 0 ? tie + nearness : 0, isAuthor };
}
