// How Scala's compilers spell a name for the JVM, where `::` is `$colon$colon`.

const WORDS: Readonly<Record<string, string>> = {
  '~': 'tilde',
  '=': 'eq',
  '<': 'less',
  '>': 'greater',
  '!': 'bang',
  '#': 'hash',
  '%': 'percent',
  '^': 'up',
  '&': 'amp',
  '|': 'bar',
  '*': 'times',
  '/': 'div',
  '+': 'plus',
  '-': 'minus',
  ':': 'colon',
  '\\': 'bslash',
  '?': 'qmark',
  '@': 'at',
};
const SYMBOLS = new Map(Object.entries(WORDS).map(([symbol, word]) => [word, symbol]));
const ENCODED = new RegExp(`\\$(${[...SYMBOLS.keys()].join('|')}|u[0-9A-F]{4})`, 'g');
/** What Java allows in a name. */
const JAVA_LETTER = /[\p{L}\p{Nl}\p{Nd}\p{Sc}\p{Pc}\p{Mn}\p{Mc}\p{Cf}]/u;

export function encodeName(name: string): string {
  return name.replace(/[^\w$]/g, (unit) => {
    if (JAVA_LETTER.test(unit)) return unit;
    return `$${WORDS[unit] ?? `u${unit.charCodeAt(0).toString(16).toUpperCase().padStart(4, '0')}`}`;
  });
}

export function decodeName(name: string): string {
  if (!name.includes('$')) return name;
  return name.replace(
    ENCODED,
    (_, code: string) => SYMBOLS.get(code) ?? String.fromCharCode(parseInt(code.slice(1), 16)),
  );
}

export function folderOf(packageName: string): string {
  return packageName.split('.').map(encodeName).join('/');
}

export function packageOf(folder: string): string {
  return decodeName(folder).replaceAll('/', '.');
}

/** Scala 3 puts the top-level definitions of `Foo.scala` into `Foo$package`. */
export function isPackageObject(stem: string): boolean {
  return stem === 'package' || stem.endsWith('$package');
}

/** The top-level name that a file may declare. Any other `$` marks a nested class, or one that a compiler made up. */
export function topLevelName(stem: string): string | undefined {
  if (isPackageObject(stem)) return 'package';
  const name = decodeName(stem);
  return name.includes('$') || stem.includes('-') ? undefined : name;
}
