// Whether a statement of a Gradle script holds for a project, and for what that compiles.
import type { Statement } from './script';

/** `tool` is for something other than the compile class path: a formatter, zinc, a constraint, the build itself. */
export type Reach = 'yes' | 'maybe' | 'tool' | 'no';

/** A project as one script sees it. */
export interface Addressee {
  /** Its folder from the root project's. */
  readonly path: string;
  /** Whether the script is its own, or one that it applies. */
  readonly isOwner: boolean;
  readonly isBelow: boolean;
  /** Absent for sources outside `src`, whose project may be any that lies around them. */
  readonly sourceSet: string | undefined;
}

const ONE_PROJECT = /^project\s*\(\s*["']:?([\w:.-]*)["']\s*\)$/;
const SOME_PROJECTS = /^(?:configure|project)\s*\(|\b(?:sub|all)projects\b/;
const CONDITION = /^(?:if|else|when|switch|case|for|try|catch)\b|->\s*(?:$|\w+\s*[("'])/;
const FOR_SCALA_PROJECTS = /^if\s*\([\w.]*hasPlugin\(\s*["']?scala(?:Plugin)?["']?\s*\)\s*\)$/i;
const FOR_TOOLS = /\b(?:buildscript|constraints|resolutionStrategy|dependencyManagement|configurations)\b/;
const CONFIGURATION = /^(?:dependencies\.)?(?:add\s*\(?\s*)?["']?(\w+)/;
const COMPILES = /^(\w*?)(?:implementation|api|compile|compileOnly|compileOnlyApi|provided|shadow)$/i;

export function reachOf(statement: Statement, project: Addressee): Reach {
  const { text, blocks } = statement;
  let reach: Reach = project.isOwner ? 'yes' : 'no';
  for (const block of blocks) reach = reachOfBlock(block, project) ?? reach;
  // A closure that is passed in brackets is no block.
  if (SOME_PROJECTS.test(text) && text.includes('{')) reach = 'maybe';
  if (reach === 'no') return reach;
  if (blocks.some((block) => FOR_TOOLS.test(block)) || /^(?:configurations|constraints)\b/.test(text)) return 'tool';
  if ([...blocks, text].some((each) => CONDITION.test(each) && !FOR_SCALA_PROJECTS.test(each))) return 'maybe';
  const isDependency = blocks.some((block) => block.endsWith('dependencies')) || text.startsWith('dependencies.');
  return isDependency && !compiles(text, project) ? 'tool' : reach;
}

/** The folder, from the root project's, of the project that the innermost `project(':name')` around it names. */
export function projectNamedAround({ blocks }: Statement): string | undefined {
  return blocks.map(projectNamedBy).findLast((name) => name !== undefined);
}

export function isForSeveral({ blocks }: Statement): boolean {
  return blocks.some((block) => SOME_PROJECTS.test(block) && projectNamedBy(block) === undefined);
}

function projectNamedBy(block: string): string | undefined {
  return ONE_PROJECT.exec(block)?.[1]?.replaceAll(':', '/');
}

function reachOfBlock(block: string, { path, isBelow, sourceSet }: Addressee): Reach | undefined {
  const named = projectNamedBy(block);
  if (named === path) return 'yes';
  if (named !== undefined && !path.startsWith(`${named}/`)) return 'no';
  if (named !== undefined) return sourceSet === undefined ? 'yes' : 'maybe';
  const all = /^(?:configure\s*\(\s*)?(sub|all)projects\s*\)?$/.exec(block)?.[1];
  if (all !== undefined) return all === 'all' || isBelow ? 'yes' : 'no';
  return SOME_PROJECTS.test(block) ? 'maybe' : undefined;
}

/** The main sources do not see what `testImplementation` names. */
function compiles(dependency: string, { sourceSet }: Addressee): boolean {
  const prefix = COMPILES.exec(CONFIGURATION.exec(dependency)?.[1] ?? '')?.[1];
  return prefix === '' || (prefix !== undefined && sourceSet !== 'main');
}
