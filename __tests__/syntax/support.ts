import { SCALA_VERSIONS } from '../../src/model/source';
import { readOutline } from '../../src/syntax/outline';

export function sourceOf(text, versions = SCALA_VERSIONS) {
  const scala = { versions, known: versions.length === 1, origin: 'the test' };
  return { path: 'Code.scala', projectPath: 'Code.scala', text, scala, selected: true };
}

export const outlineOf = (text, versions?) => readOutline(sourceOf(text, versions));

/** A file in which the code is the body of a method. */
export const fileAround = (code, versions?) => outlineOf(`def method = {\n${code}\n}`, versions);

/** The definitions in a scope on one line: `class A(def f, val x)`. */
export function shapeOf({ children }) {
  return children
    .map((child) => `${child.kind} ${child.name}`.trim() + (child.children.length > 0 ? `(${shapeOf(child)})` : ''))
    .join(', ');
}
