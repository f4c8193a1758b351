import type { ScalaVersion } from '../../model/source';
import { inOrder, seriesOf, type Evidence } from './version-set';

/** Directives stand above the code, though perhaps below a licence. */
const HEAD_LENGTH = 4096;
const SCALA_DIRECTIVE = /^\/\/(?:> *using +scala +|\| *scalaVersion: *)(.*)/m;

/** What `//> using scala 2.13, 3` of Scala CLI says, or `//| scalaVersion: 3.7.3` of a Mill script. */
export function versionsOfDirective(text: string): Evidence | undefined {
  const head = text.slice(0, HEAD_LENGTH);
  const match = head.includes('//>') || head.includes('//|') ? SCALA_DIRECTIVE.exec(head) : null;
  if (!match || !isPreamble(head.slice(0, match.index))) return undefined;
  const releases = (match[1] ?? '').replace(/\/\/.*/, '').match(/[^\s,"]+/g) ?? [];
  const versions = inOrder(releases.map(directiveSeries));
  return versions.length === 0 ? undefined : { versions, known: true, releases };
}

function directiveSeries(release: string): ScalaVersion | undefined {
  if (release === '2' || release === '2.nightly') return '2.13';
  return release === 'lts' ? '3' : seriesOf(release);
}

/** Lower down, the same line is a comment or part of a string. */
function isPreamble(text: string): boolean {
  return text.replace(/\/\*[^]*?\*\/|\/\/.*|^#!.*/g, '').trim() === '';
}
