// Reads the types that are made of paths, brackets, arrows, `with`, `#` and one infix name alone. Nearly all are, and tree-sitter is far slower.
import type { TypeSyntax } from '../../model/syntax';
import { isReserved } from '../tokens/characters';

const PIECE = /(?:_root_\.)?[A-Za-z][\w.]*(?<![_.])|=>(?=[\s\w(])|[<>]:(?=\s)|_(?=[\s,\]])|\S/g;
const MAX_PIECES = 200;

const isPlainName = (name: string): boolean => /^[A-Za-z]/.test(name) && !isReserved(name);

/** Stubs are full of `_root_.a.B` and `Outer.this.B`. */
const isQualifier = (name: string, index: number, { length }: readonly string[]): boolean =>
  index < length - 1 && name === ['_root_', 'this'][index];

class PlainTypeReader {
  private at = 0;

  constructor(private readonly pieces: readonly string[]) {}

  readAll(): TypeSyntax | undefined {
    const type = this.type();
    return this.at === this.pieces.length ? type : undefined;
  }

  private takes(piece: string): boolean {
    const isNext = this.pieces[this.at] === piece;
    if (isNext) this.at++;
    return isNext;
  }

  private type(): TypeSyntax | undefined {
    const elements = this.takes('(') ? (this.takes(')') ? [] : this.listUpTo(')', () => this.type())) : this.infix();
    if (!elements) return undefined;
    if (!this.takes('=>')) return elements.length > 1 ? { kind: 'tuple', elements } : elements[0];
    const result = this.type();
    return result && { kind: 'function', parameters: elements, result, contextual: false };
  }

  /** A second operator would call for precedence, and is left for the caller to stumble over. */
  private infix(): [TypeSyntax] | undefined {
    const [left] = this.compound() ?? [];
    const operator = this.pieces[this.at] ?? '';
    if (!left || !/^[A-Z]\w*$/.test(operator)) return left && [left];
    this.at++;
    const [right] = this.compound() ?? [];
    return right && [{ kind: 'applied', base: { kind: 'name', path: [operator] }, args: [left, right] }];
  }

  private compound(): [TypeSyntax] | undefined {
    const parts: TypeSyntax[] = [];
    do {
      const [part] = this.named() ?? [];
      if (!part) return undefined;
      parts.push(this.pieces[this.at] === '#' ? this.projectionOf(part) : part);
    } while (this.takes('with'));
    const [first, second] = parts;
    return first && [second ? { kind: 'intersection', parts, refinement: '' } : first];
  }

  /** Without a name after it, the `#` is left for the caller to stumble over. */
  private projectionOf(prefix: TypeSyntax): TypeSyntax {
    const name = this.pieces[this.at + 1] ?? '';
    if (!isPlainName(name) || name.includes('.')) return prefix;
    this.at += 2;
    return { kind: 'projection', prefix, name };
  }

  private named(): [TypeSyntax] | undefined {
    const path = (this.pieces[this.at++] ?? '').split('.');
    if (path.length > 1 && path.at(-1) === 'type' && path.slice(0, -1).every(isPlainName))
      return [{ kind: 'singleton', path: path.slice(0, -1) }];
    if (!path.every((name, index) => isPlainName(name) || isQualifier(name, index, path))) return undefined;
    const base: TypeSyntax = { kind: 'name', path };
    if (this.takes('@')) return isPlainName(this.pieces[this.at++] ?? '') ? [base] : undefined;
    if (!this.takes('[')) return [base];
    const args = this.listUpTo(']', () => (this.takes('_') || this.takes('?') ? this.wildcard() : this.type()));
    return args && [{ kind: 'applied', base, args }];
  }

  private wildcard(): TypeSyntax | undefined {
    const side = this.takes('<:') ? 'upper' : this.takes('>:') ? 'lower' : undefined;
    if (!side) return { kind: 'wildcard' };
    const [bound] = this.named() ?? [];
    return bound && { kind: 'wildcard', [side]: bound };
  }

  private listUpTo(closing: string, readItem: () => TypeSyntax | undefined): TypeSyntax[] | undefined {
    const items: TypeSyntax[] = [];
    do {
      const item = readItem();
      if (!item) return undefined;
      items.push(item);
    } while (this.takes(','));
    return this.takes(closing) ? items : undefined;
  }
}

/** What the grammar would make of a text; nothing if it is not that plain. */
export function readPlainType(text: string): TypeSyntax | undefined {
  const pieces = text.match(PIECE) ?? [];
  return pieces.length > MAX_PIECES ? undefined : new PlainTypeReader(pieces).readAll();
}
