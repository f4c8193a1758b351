// A method whose result is inferred cannot call a namesake. So a forwarder writes its result, or calls a private method.
import { Decline, type Edit, insert, replace } from '../../src/model/fix';
import { positionIn } from '../../src/model/lines';
import { type Method, isAbstract } from '../../src/model/method';
import { Modifier, has } from '../../src/model/outline';
import { linesOf, quoteMethod } from '../../src/model/wording';
import { expressionsIn } from '../../src/semantics';
import { assign, laidOut, separatorAfter } from './additions';
import { declareLists, passLists, referTo, typeArgumentsOf, typeClauseOf } from './signatures';

/** Gives a method's body to a new method, which the method itself then calls. The body's text stays where it is. */
export function moveBody(method: Method, modifiers: string, name: string, isContested: boolean): Edit[] {
  const { definition } = method;
  const { file, headerEnd, endMarker } = definition;
  const callsSuper = expressionsIn(definition).some((each) => each.kind === 'self' && each.keyword === 'super');
  // In an override, `super` would reach the parent's overload, and come back through the moved body.
  if (
    has(method, Modifier.Inline | Modifier.Procedure) ||
    isAbstract(method) ||
    (callsSuper && modifiers !== 'private')
  )
    throw new Decline(`write out the result type of ${quoteMethod(method)}, or of what it overrides`);
  const call = referTo(method, name) + typeArgumentsOf(method) + passLists(method, isContested);
  const width = positionIn(linesOf(file), headerEnd).column - 1;
  const header = `${modifiers} def ${name}${typeClauseOf(method)}${declareLists(method)}${method.result ? `: ${method.result.text}` : ''}`;
  const marker = { start: endMarker, end: endMarker + definition.nameEnd - definition.nameStart };
  return [
    insert(file, headerEnd, assign(method, width, call) + separatorAfter(method) + laidOut(method, header)),
    ...(endMarker >= 0 ? [replace(file, marker, name)] : []),
  ];
}
