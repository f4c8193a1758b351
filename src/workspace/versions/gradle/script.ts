// Cuts a Gradle script, in Groovy or Kotlin, into statements. The blocks around one decide whom it is for.

export interface Statement {
  readonly text: string;
  /** What stands before each `{` around it, outermost first. */
  readonly blocks: readonly string[];
}

const STRING = /"""[^]*?"""|'''[^]*?'''|"(?:[^"\\\n]|\\.)*"|'(?:[^'\\\n]|\\.)*'/.source;
const COMMENT = new RegExp(`(${STRING})|/\\*[^]*?\\*/|//.*|^\\s*#.*`, 'gm');
const TOKEN = new RegExp(`${STRING}|[()[\\]{};\\n]`, 'g');
const LEADS_ON = /[,+=?:]$|^(?:else|(?:else\s+)?if\s*\([^]*\))$/;
const CONTINUATION = /\s*(?:[{?]|:\s)/y;

export function withoutComments(text: string): string {
  return text.replace(COMMENT, '$1');
}

/** The head of a block is a statement too. A closure in round or square brackets stays part of its statement. */
export function statementsOf(script: string): Statement[] {
  const statements: Statement[] = [];
  let blocks: readonly string[] = [];
  let start = 0;
  let depth = 0;
  for (const { 0: token, index } of `${script}\n;`.matchAll(TOKEN)) {
    if (token === '(' || token === '[') depth++;
    else if (token === ')' || token === ']') depth = Math.max(0, depth - 1);
    else if (token.length === 1 && depth === 0) {
      const text = script.slice(start, index).trim();
      CONTINUATION.lastIndex = index;
      if (token === '\n' && text !== '' && (LEADS_ON.test(text) || CONTINUATION.test(script))) continue;
      // What is excluded is no dependency.
      if (text !== '') statements.push({ text: text.replace(/\bexclude\b[^]*/, ''), blocks });
      if (token === '{') blocks = [...blocks, text];
      else if (token === '}') blocks = blocks.slice(0, -1);
      start = index + 1;
    }
  }
  // Brackets that do not match leave a rest of which nothing is known.
  return depth === 0 ? statements : [...statements, { text: script.slice(start), blocks: ['if'] }];
}
