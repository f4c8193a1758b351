// Tells from the text that a method is only ever mentioned with arguments, which saves making tokens of most files.

const WORD_PART = /[A-Za-z0-9]/;
const COMMENT_LINE = /^\s*(?:\/\/|\/?\*+ )(?!.*\*\/)/;

/** False if each mention is in a comment or a declaration, has a list after it, or follows a word other than `receivers`. */
export function mayStandAlone(text: string, name: string, receivers?: readonly string[]): boolean {
  for (let at = text.indexOf(name); at >= 0; at = text.indexOf(name, at + name.length)) {
    const [before, after] = [text.charAt(at - 1), text.charAt(at + name.length)];
    if (
      after === '(' ||
      text.startsWith(' {', at + name.length) ||
      WORD_PART.test(before + after) ||
      text.endsWith(' def ', at)
    )
      continue;
    if (COMMENT_LINE.test(text.slice(text.lastIndexOf('\n', at) + 1, at))) continue;
    const isSelected = before === '.' && WORD_PART.test(text.charAt(at - 2));
    if (!receivers || !isSelected || receivers.some((word) => text.endsWith(word, at - 1))) return true;
  }
  return false;
}
