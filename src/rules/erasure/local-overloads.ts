// A block may have only one method of a name, whatever the types.
import { distinct } from '../../model/collections';
import { type Finding, locateMethod } from '../../model/finding';
import { type Method, isAnonymousGiven } from '../../model/method';
import { type Definition, type SourceFile, outwardsFrom } from '../../model/outline';
import { type View, codeOf, declaredMethods, methodNamesOf } from '../../semantics';
import { labelMethod } from '../rule';
import { verdictOnGivens } from './verdicts';

/** The outline goes by indentation alone, so the parser of expressions has to agree that they are statements of one block. */
function shareBlock(block: Definition, methods: readonly Method[]): boolean {
  const holder = [...outwardsFrom(block)].find(({ kind }) => kind !== 'block');
  const wanted = distinct(methods.map(({ definition, extension }) => extension ?? definition));
  return (holder ? codeOf(holder).expressions : []).some(
    (each) =>
      each.kind === 'block' &&
      wanted.every((definition) =>
        each.statements.some((statement) => statement.kind === 'definition' && statement.definition === definition),
      ),
  );
}

function report(view: View, owner: Definition, name: string): Finding | undefined {
  const methods = declaredMethods(owner, name).filter(
    ({ origin, definition }) => (origin === 'def' || origin === 'given') && definition.bodyStart >= 0,
  );
  const [, second] = methods;
  if (!second || !shareBlock(owner, methods)) return undefined;
  const verdict = methods.some(isAnonymousGiven)
    ? verdictOnGivens(methods.length, name)
    : {
        message: `${methods.length} local methods are named \`${name}\``,
        advice: 'rename all but one, or move them into a class or an object',
        unfixable: 'no signature keeps local methods apart',
      };
  return {
    rule: 'erasure-clash',
    level: 'error',
    version: view.version,
    owner,
    name,
    methods,
    at: locateMethod(second),
    labels: methods.map((method) => labelMethod(method, '')),
    notes: ['only the members of a class or an object can be overloaded'],
    guesses: [],
    ...verdict,
  };
}

export function localOverloadsIn(view: View, { crowdedBlocks }: SourceFile): Finding[] {
  return crowdedBlocks.flatMap((block) => [...methodNamesOf(block)].flatMap((name) => report(view, block, name) ?? []));
}
