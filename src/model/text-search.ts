/** V8 looks for up to this many characters by leaping from one occurrence of the first to the next. */
const MAX_LEAPING = 6;

/** A test for a word that nearly no text has. It is quick if `rare`, a character of the word, is rare in code. */
export function searchFor(word: string, rare: string): (text: string) => boolean {
  const offset = word.indexOf(rare);
  const part = word.slice(offset, offset + MAX_LEAPING);
  return (text) => {
    for (let at = text.indexOf(part, offset); at >= 0; at = text.indexOf(part, at + 1))
      if (text.startsWith(word, at - offset)) return true;
    return false;
  };
}

/** A pattern that matches just this text. */
export function asPattern(text: string): string {
  return text.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&');
}
