// The folders outside its own from which a Gradle project takes sources.
import path from 'node:path';
import { placeOf } from '../borrowed-sources';
import type { Statement } from './script';

const ADDS_SOURCES = /\b(?:srcDirs?|setSrcDirs)\b|^source\b/;
const OTHER_PROJECT = /\bproject\s*\(\s*["']:?([\w:.-]*)["']/g;
const LITERAL = /"([^"]*)"|'([^']*)'/g;
const FROM_ROOT = /\b(?:rootDir|rootProject)\b/;

/** `home` is the project's folder. It is absent for a statement that holds for several. */
export function placesBorrowedBy({ text }: Statement, home: string | undefined, root: string): string[] {
  if (!ADDS_SOURCES.test(text)) return [];
  const projects = [...text.matchAll(OTHER_PROJECT)].map(([, name = '']) => path.join(root, ...name.split(':'), 'src'));
  const folders = [...text.matchAll(LITERAL)].flatMap(([, double, single]) => {
    const literal = (double ?? single ?? '').replace(/^\$\{?(?:project\.)?projectDir\}?/, '.');
    if (FROM_ROOT.test(literal)) return placeOf(root, literal.replace(/^\$\{[^}]*\}|^\$[\w.]+/, '.'));
    const ofRoot = FROM_ROOT.test(text.replace(LITERAL, '')) ? [placeOf(root, literal)] : [];
    if (!literal.includes('..')) return ofRoot;
    return [...ofRoot, placeOf(home ?? root, home === undefined ? `$unknown/${literal}` : literal)];
  });
  return [...projects, ...folders];
}
