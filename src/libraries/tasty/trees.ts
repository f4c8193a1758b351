// Finds trees in the bytes. Nothing is decoded before it is asked for, so a body costs no more than its length.
import { Unreadable } from '../declarations';
import { corrupt, Cursor } from './cursor';
import type { Name, Names } from './names';
import { FirstTagWith, STARTS_WITH_NUMBER, Tag } from './tags';

export interface Tree {
  readonly tag: number;
  /** Its address, by which other trees refer to it. */
  readonly start: number;
  /** The name, address or value that follows the tag, if it has one. */
  readonly number: number;
  /** Where its children start. */
  readonly content: number;
  readonly end: number;
}

/**
 * Trees share their parts, so a small file can stand for a huge one. A step is a tree that is visited, or a few
 * letters of a name that is handed out. Real files take up to 3 steps for each byte, and that of `ZIO` 130,000 in all.
 */
const STEPS = { atLeast: 200_000, forEachByte: 50, atMost: 2_000_000 };
const LETTERS_IN_A_STEP = 8;

export class Trees {
  private stepsLeft: number;

  constructor(
    private readonly bytes: Uint8Array,
    private readonly names: Names,
  ) {
    this.stepsLeft = Math.min(STEPS.atLeast + STEPS.forEachByte * bytes.length, STEPS.atMost);
  }

  topLevel(): Tree[] {
    return this.between(0, this.bytes.length);
  }

  children(tree: Tree): Tree[] {
    return this.between(tree.content, tree.end);
  }

  /** The first child, with sharing undone. */
  first(tree: Tree): Tree {
    return this.unshared(this.at(tree.content, tree.end));
  }

  /** The second child, with sharing undone. */
  second(tree: Tree): Tree {
    return this.unshared(this.at(this.at(tree.content, tree.end).end, tree.end));
  }

  /** The definition or the lambda that a reference points to. */
  target(reference: Tree): Tree {
    return this.at(reference.number, this.bytes.length);
  }

  /** What a link stands for. That must lie wholly before the link, which rules out cycles. */
  unshared(tree: Tree): Tree {
    while (tree.tag === Tag.SharedTerm || tree.tag === Tag.SharedType) {
      const shared = this.target(tree);
      if (shared.end > tree.start) corrupt('a tree contains itself');
      tree = shared;
    }
    return tree;
  }

  nameOf(tree: Tree): Name {
    return this.name(tree.number);
  }

  name(index: number): Name {
    const name = this.names.at(index);
    this.charge(name.text);
    return name;
  }

  /** Counts a text that becomes part of the result. */
  charge(text: string): void {
    this.spend(1 + text.length / LETTERS_IN_A_STEP);
  }

  /** For the few trees whose content is more than a row of trees. */
  cursor(start: number, end: number): Cursor {
    return new Cursor(this.bytes, start, end);
  }

  at(start: number, limit: number): Tree {
    this.spend(1);
    const cursor = this.cursor(start, limit);
    const tag = cursor.byte();
    if (tag >= FirstTagWith.length) {
      const end = cursor.endOfLength();
      const number = STARTS_WITH_NUMBER.has(tag) ? cursor.natural() : 0;
      if (cursor.position > end) corrupt('a tree is longer than it says');
      return { tag, start, number, content: cursor.position, end };
    }
    const number = hasNumber(tag) ? cursor.natural() : 0;
    const content = cursor.position;
    return { tag, start, number, content, end: tag >= FirstTagWith.tree ? this.endOfTree(cursor) : content };
  }

  private endOfTree(cursor: Cursor): number {
    for (;;) {
      this.spend(1);
      const tag = cursor.byte();
      if (tag >= FirstTagWith.length) return cursor.endOfLength();
      if (hasNumber(tag)) cursor.natural();
      if (tag < FirstTagWith.tree) return cursor.position;
    }
  }

  private between(start: number, end: number): Tree[] {
    const trees: Tree[] = [];
    for (let position = start; position < end;) {
      const tree = this.at(position, end);
      trees.push(tree);
      position = tree.end;
    }
    return trees;
  }

  spend(steps: number): void {
    if ((this.stepsLeft -= steps) < 0) throw new Unreadable('its TASTy has signatures that are too large');
  }
}

function hasNumber(tag: number): boolean {
  return (tag >= FirstTagWith.number && tag < FirstTagWith.tree) || tag >= FirstTagWith.numberAndTree;
}
