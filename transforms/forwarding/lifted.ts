// `f _` without an expected type means the most specific overload, and defaults count in deciding which that is.
import type { Mention } from '../../src/model/mention';
import type { Method } from '../../src/model/method';
import { type SourceFile, definitionAt } from '../../src/model/outline';
import { type Call, callsOf } from '../../src/semantics/calls';
import type { View } from '../../src/semantics/project';
import { headerOf } from '../../src/syntax/headers';

function lacksExpectedType({ lists, role, start, end, eta }: Mention, file: SourceFile): boolean {
  if (role !== 'term' || lists.length > 0) return false;
  const around = definitionAt(file, start);
  if (around.bodyStart === start && around.bodyEnd === end) return headerOf(around).result === undefined;
  return eta !== undefined && /^\s*\)\s*[.\w(]/.test(file.text.slice(end, end + 40).replace(/[\r\n]\s*[^.\s][^]*/, ''));
}

// The end of a definition, or a bracket that something is selected from or applied to.
lacksExpectedType.bareEnding = /`?(?:\[[^\n]*\])?[ \t]*(?:_?[ \t]*(?:[\r\n;}/]|$)|_\s*\)\s*[.\w(])/y;

/** The uses that turn one of these methods into a function, with nothing to say which overload they mean. */
export function untypedLiftingsOf(views: readonly View[], methods: readonly Method[]): Call[] {
  return views.flatMap((view) =>
    callsOf(view, methods, lacksExpectedType).certain.filter(
      ({ candidates, mention }) => mention.eta ?? candidates.every(({ lists }) => lists.length > 0),
    ),
  );
}
