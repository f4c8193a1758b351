import { BadInput, MAX_NESTING } from '../../model/bad-input';
import { Layout, Slot, Token, Tokens } from '.';

// One buffer serves every call: a project's files are skimmed one after the other, and their tokens dropped.
let sharedKinds = new Uint8Array(1 << 15);
let sharedSlots = new Int32Array(sharedKinds.length * Slot.Count);
const unclosed = new Int32Array(MAX_NESTING);

/** Stores the tokens that the lexer finds, and pairs their brackets. */
export class TokenWriter {
  protected count = 0;
  /** The number of brackets that are open. */
  protected depth = 0;
  /** That of the next token. */
  protected layout: number = Layout.StartsLine;
  private kinds = sharedKinds;
  private slots = sharedSlots;

  constructor(readonly text: string) {}

  finish(): Tokens {
    return new Tokens(this.text, this.kinds.subarray(0, this.count), this.slots, this.count);
  }

  protected add(kind: Token, start: number, end: number): void {
    const index = this.count++;
    if (index === this.kinds.length) this.grow();
    const { slots, layout } = this;
    this.kinds[index] = kind;
    slots[index * Slot.Count + Slot.Layout] = layout;
    slots[index * Slot.Count + Slot.Start] = start;
    slots[index * Slot.Count + Slot.End] = end;
    this.layout = layout & ~Layout.StartsLine;
  }

  protected addUnderscore(start: number): void {
    const index = this.count;
    this.add(Token.Underscore, start, start + 1);
    this.slots[index * Slot.Count + Slot.Partner] = this.depth > 0 ? (unclosed[this.depth - 1] ?? -1) : -1;
  }

  private grow(): void {
    sharedKinds = new Uint8Array(this.kinds.length * 2);
    sharedKinds.set(this.kinds);
    this.kinds = sharedKinds;
    sharedSlots = new Int32Array(this.slots.length * 2);
    sharedSlots.set(this.slots);
    this.slots = sharedSlots;
  }

  protected open(kind: Token, start: number, end: number): void {
    if (this.depth === MAX_NESTING) throw new BadInput(`brackets nest more than ${MAX_NESTING} deep`, start);
    unclosed[this.depth++] = this.count;
    this.add(kind, start, end);
  }

  protected close(opening: Token, kind: Token, start: number, end: number): void {
    const partner = this.depth > 0 ? (unclosed[--this.depth] ?? -1) : -1;
    if (partner < 0 || this.kinds[partner] !== opening)
      throw new BadInput(`this \`${this.text[start]}\` does not match an opening bracket`, start);
    const index = this.count;
    this.add(kind, start, end);
    const { slots } = this;
    slots[partner * Slot.Count + Slot.Partner] = index;
    slots[index * Slot.Count + Slot.Partner] = partner;
  }

  protected checkAllClosed(): void {
    if (this.depth === 0) return;
    const start = this.slots[(unclosed[this.depth - 1] ?? 0) * Slot.Count + Slot.Start] ?? 0;
    throw new BadInput(`this \`${this.text[start]}\` is never closed`, start);
  }
}
