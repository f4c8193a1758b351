// What holds of the readers for any text: they throw nothing but `BadInput`, and their spans nest.
import assert from 'node:assert/strict';
import fc from 'fast-check';
import { BadInput } from '../../src/model/bad-input';
import type { Definition } from '../../src/model/outline';
import { SCALA_VERSIONS, type ScalaVersion, type Source } from '../../src/model/source';
import { headerOf } from '../../src/syntax/headers';
import { readImport } from '../../src/syntax/headers/imports';
import { readJavaOutline } from '../../src/syntax/java/outline';
import { readOutline } from '../../src/syntax/outline';
import { isOpening } from '../../src/syntax/tokens';
import { tokenize } from '../../src/syntax/tokens/lexer';
import { javaText, scalaText } from './sources';

function sourceOf(text: string, version: ScalaVersion): Source {
  const scala = { versions: [version], known: true, origin: 'the fuzzer' };
  return { path: 'Fuzz', projectPath: 'Fuzz', text, scala, selected: true };
}

function unlessBad<Result>(read: () => Result): Result | undefined {
  try {
    return read();
  } catch (error) {
    if (error instanceof BadInput) return undefined;
    throw error;
  }
}

function assertAscending(what: string, offsets: readonly number[]): void {
  assert(
    offsets.every((offset, index) => offset >= (offsets[index - 1] ?? 0)),
    `${what} is out of order: ${offsets}`,
  );
}

function checkTokens(text: string): void {
  const tokens = unlessBad(() => tokenize(text));
  for (let at = 0; tokens && at < tokens.count; at++) {
    assertAscending('a token', [tokens.end(at - 1), tokens.start(at) + 1, tokens.end(at), text.length]);
    if (isOpening(tokens.kind(at))) assert.equal(tokens.partner(tokens.partner(at)), at);
  }
}

function checkDefinition(definition: Definition): void {
  const { kind, start, keywordStart, nameStart, nameEnd, headerEnd, bodyStart, bodyEnd, end } = definition;
  // The right side of an alias is part of its header.
  const rest =
    bodyStart < 0 ? [headerEnd] : kind === 'type' ? [bodyStart, headerEnd, bodyEnd] : [headerEnd, bodyStart, bodyEnd];
  assertAscending(kind, [definition.previousEnd, start, keywordStart, nameStart, nameEnd, ...rest, end]);
  const parameters = headerOf(definition).lists.flatMap((list) => list.parameters);
  assertAscending('a parameter', [start, ...parameters.flatMap((each) => [each.start, each.end]), headerEnd]);
  if (kind === 'import' || kind === 'export') readImport(definition);
  checkChildren(definition);
}

function checkChildren(parent: Definition): void {
  // The values of `val a, b = 1` share their span.
  const distinct = parent.children.filter((child, index) => child.start !== parent.children[index - 1]?.start);
  const offsets = distinct.flatMap((child) => [child.start, child.end]);
  assertAscending(`a child of ${parent.kind}`, [parent.start, ...offsets, parent.end]);
  for (const child of parent.children) {
    assert.equal(child.parent, parent);
    checkDefinition(child);
  }
}

function checkScala(text: string, version: ScalaVersion): void {
  const file = unlessBad(() => readOutline(sourceOf(text, version)));
  if (file) checkChildren(file.root);
}

function checkJavaSpans(parent: Definition): void {
  for (const child of parent.children) {
    assertAscending(child.kind, [parent.start, child.start, child.end, parent.end]);
    checkJavaSpans(child);
  }
}

function checkJava(text: string): void {
  const file = unlessBad(() => readJavaOutline(sourceOf(text, '3')));
  if (file) checkJavaSpans(file.root);
}

/** Each runs one property, and throws with the smallest text that breaks it. */
export const FUZZERS: Readonly<Record<string, (settings: { seed: number; numRuns: number }) => void>> = {
  lexer: (settings) => fc.assert(fc.property(scalaText, checkTokens), settings),
  outline: (settings) => fc.assert(fc.property(scalaText, fc.constantFrom(...SCALA_VERSIONS), checkScala), settings),
  'Java reader': (settings) => fc.assert(fc.property(javaText, checkJava), settings),
};
