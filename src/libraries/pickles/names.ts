const OPERATORS: Readonly<Record<string, string>> = {
  amp: '&',
  at: '@',
  bang: '!',
  bar: '|',
  bslash: '\\',
  colon: ':',
  div: '/',
  eq: '=',
  greater: '>',
  hash: '#',
  less: '<',
  minus: '-',
  percent: '%',
  plus: '+',
  qmark: '?',
  tilde: '~',
  times: '*',
  up: '^',
};

const ESCAPE = new RegExp(`\\$(?:(${Object.keys(OPERATORS).join('|')})|u([0-9A-F]{4}))`, 'g');

/** `$plus$plus` as `++`, and `a$u0020b` as `a b`. */
export function decodeName(name: string): string {
  if (!name.includes('$')) return name;
  return name.replace(ESCAPE, (_, operator: string | undefined, code: string) =>
    operator === undefined ? String.fromCharCode(parseInt(code, 16)) : (OPERATORS[operator] ?? ''),
  );
}
