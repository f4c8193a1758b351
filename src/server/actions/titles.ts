// A quick fix's title, short enough for an editor's menu.
import type { FormId } from '../../model/ids';

const MAX_LENGTH = 95;
const CODE_OR_LIST = /`[^`]*`|\([^)]*\)/g;
/** What a summary says of overrides, calls and behaviour, after what it does to the method. */
const AFTERTHOUGHT = /(?:, and|,| and) (?=mends |renames |to \d|here and |as far )|; /;

function withoutAfterthoughts(title: string): string {
  const prose = title.replace(CODE_OR_LIST, (match) => '_'.repeat(match.length));
  return title.slice(0, AFTERTHOUGHT.exec(prose)?.index);
}

function cutOff(title: string): string {
  const characters = [...title];
  if (characters.length <= MAX_LENGTH) return title;
  const kept = characters.slice(0, MAX_LENGTH - 2).join('');
  const isInCode = kept.split('`').length % 2 === 0;
  return `${kept.trimEnd()}…${isInCode ? '`' : ''}`;
}

/** The form comes first, since that is what tells the fixes of one finding apart. */
export function titleOf(form: FormId, summary: string): string {
  const label = form === 'reorder' ? 'reorder (changes behaviour)' : form;
  return cutOff(withoutAfterthoughts(`${label}: ${summary}`));
}
