import { BadInput, MAX_NESTING } from '../../model/bad-input';
import { Layout, SLOTS, Token, Tokens } from '.';

// One buffer serves every call: a project's files are skimmed one after the other, and their tokens dropped.
let sharedSlots = new Int32Array(SLOTS << 15);
const unclosed = new Int32Array(MAX_NESTING);

/** Stores the tokens that the lexer finds, and pairs their brackets. */
export class TokenWriter {
  protected count = 0;
  /** The number of brackets that are open. */
  protected depth = 0;
  /** The next token's first slot, without its kind. */
  protected layout: number = Layout.StartsLine;
  private slots = sharedSlots;

  constructor(readonly text: string) {}

  finish(): Tokens {
    return new Tokens(this.text, this.slots, this.count);
  }

  protected add(kind: Token, start: number, end: number): void {
    const slot = this.count++ * SLOTS;
    if (slot === this.slots.length) this.grow();
    const { slots, layout } = this;
    slots[slot] = kind | layout;
    slots[slot + 1] = start;
    slots[slot + 2] = end;
    this.layout = layout & ~Layout.StartsLine;
  }

  private grow(): void {
    sharedSlots = new Int32Array(this.slots.length * 2);
    sharedSlots.set(this.slots);
    this.slots = sharedSlots;
  }

  private kindAt(index: number): Token {
    return index < 0 ? Token.End : (this.slots[index * SLOTS] ?? 0) & Layout.Kind;
  }

  protected open(kind: Token, start: number, end: number): void {
    if (this.depth === MAX_NESTING) throw new BadInput(`brackets nest more than ${MAX_NESTING} deep`, start);
    unclosed[this.depth++] = this.count;
    this.add(kind, start, end);
  }

  protected close(opening: Token, kind: Token, start: number, end: number): void {
    const partner = this.depth > 0 ? (unclosed[--this.depth] ?? -1) : -1;
    if (this.kindAt(partner) !== opening)
      throw new BadInput(`this \`${this.text[start]}\` does not match an opening bracket`, start);
    const index = this.count;
    this.add(kind, start, end);
    const { slots } = this;
    slots[partner * SLOTS + 3] = index;
    slots[index * SLOTS + 3] = partner;
  }

  protected checkAllClosed(): void {
    if (this.depth === 0) return;
    const start = this.slots[(unclosed[this.depth - 1] ?? 0) * SLOTS + 1] ?? 0;
    throw new BadInput(`this \`${this.text[start]}\` is never closed`, start);
  }
}
