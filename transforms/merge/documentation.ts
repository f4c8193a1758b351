// The Scaladoc of the merged method: each way to call it, with what its overload said.
import { distinct } from '../../src/model/collections';
import { type Edit, replace } from '../../src/model/fix';
import type { Parameter } from '../../src/model/header';
import { type Method, explicitLists, receiverListCount, writtenType } from '../../src/model/method';
import { capitalized, enumerate } from '../../src/model/wording';
import { isDeprecated } from '../../src/semantics';
import { accessOf, declare, parameterName, parentheses, sourceName } from '../support/source';
import type { Plan } from './plan';
import { isOverridable } from './renaming';
import { type Tag, framed, scaladocOf } from './scaladoc';
import { sharedParameters } from './shape';

/** These say something of the member, whichever way it is called. */
const OF_THE_MEMBER = /^(?:group\w*|define|author|version|since|see|todo)$/;
/** Their text starts with the name that they are about. */
const ABOUT_A_NAME = ['param', 'tparam', 'throws'];

const publicOf = ({ shape, access }: Plan): Method[] => shape.methods.filter((each) => accessOf(each) === access);

function signatureOf({ results, shape }: Plan, method: Method): string {
  const declared = (parameter: Parameter): string => {
    const value = parameter.default?.text;
    // In a comment, these would start or end another one, or name a variable.
    const shown = value && (/\/\*|\*\/|[$`\n]/.test(value) ? '...' : value);
    const shared = sharedParameters(shape, shape.first)[sharedParameters(shape, method).indexOf(parameter)];
    const name = parameterName(method, shared ?? parameter);
    return declare({ name, type: writtenType(parameter) }) + (shown ? ` = ${shown}` : '');
  };
  const lists = explicitLists(method)
    .slice(receiverListCount(method))
    .map(({ parameters }) => parentheses(parameters.map(declared)));
  const result = results.common ? undefined : method.result?.text.replace(/\s+/g, ' ');
  const text = `${sourceName(method.definition)}${lists.join('')}${result ? `: ${result}` : ''}`;
  return `\`${text.replaceAll('`', '')}\`${isDeprecated(method.definition) ? ' (deprecated)' : ''}`;
}

function wrapped(line: string, room: number, indentation: string = '    '): string[] {
  const breaks = [...line.matchAll(/(?<=\S) (?!=)/g)].filter(
    ({ index }) => index <= room && index > indentation.length,
  );
  const at = (breaks.findLast(({ index }) => line[index - 1] === ',') ?? breaks.at(-1))?.index;
  return line.length <= room || at === undefined
    ? [line]
    : [line.slice(0, at), ...wrapped(indentation + line.slice(at + 1), room, indentation)];
}

/** A tag as plain text, since it holds for one way to call the method only. */
function asText({ name, lines: [first = '', ...rest] }: Tag, room: number): string[] {
  const [subject, ...words] = first.split(/\s+/);
  const isList = ABOUT_A_NAME.includes(name) || name === 'return';
  const label = ABOUT_A_NAME.includes(name)
    ? `${name === 'throws' ? 'Throws ' : ''}\`${subject?.replaceAll('`', '')}\`: ${words.join(' ')}`
    : `${name === 'return' ? 'Returns' : capitalized(name)}: ${first}`;
  if (!isList || rest.includes('') || [first, ...rest].some((line) => line.includes('{{{')))
    return ['', label, ...rest];
  return wrapped(`  - ${[label, ...rest.map((line) => line.trim())].join(' ').replace(/:? $/, '')}`, room);
}

const paragraphs = (parts: readonly (readonly string[])[]): string[] =>
  parts.filter(({ length }) => length > 0).flatMap((lines, index) => (index > 0 ? ['', ...lines] : lines));

export function documentation(plan: Plan, margin: number): string[] {
  const room = plan.style.width - margin - '  * '.length;
  const forms = publicOf(plan).map((method) => ({ method, ...scaladocOf(method.definition) }));
  const documented = forms.filter(({ description }) => description);
  const keyOf = ({ name, lines }: Tag): string => [name, ...lines].join(' ').replace(/\s+/g, ' ');
  const kept = sharedParameters(plan.shape, plan.shape.first).map(({ name }) => name);
  const holdsForAll = (tag: Tag): boolean =>
    OF_THE_MEMBER.test(tag.name) ||
    (tag.name !== 'tparam' &&
      (tag.name !== 'param' || kept.includes(tag.lines[0]?.split(/\s/)[0] ?? '')) &&
      forms.every(({ tags }) => tags?.some((other) => keyOf(other) === keyOf(tag))));
  const common = documented.flatMap(({ tags = [] }) => tags.filter(holdsForAll));
  const [summary, another] = distinct(forms.map(({ description = [] }) => description.join('\n')));
  const isShared = another === undefined;
  const entries = forms.map(({ method, description = [], tags = [] }) => ({
    signature: signatureOf(plan, method),
    description: isShared ? [] : description,
    details: tags.filter((tag) => !holdsForAll(tag)).flatMap((tag) => asText(tag, room)),
  }));
  const told = entries.filter(({ description, details }) => description.length + details.length > 0);
  const others = entries.filter((entry) => !told.includes(entry)).map(({ signature }) => signature);
  const opening = told.length > 0 ? 'You can also call it' : 'Call it';
  const sentence = `${opening} as ${enumerate(others, 'or', Infinity)}.`;
  if (documented.length === 0 && sentence.length <= room - ' */'.length) return [`/** ${sentence} */`];
  const list = [`${opening} in one of these ways:`, ...others.flatMap((each) => wrapped(`  - ${each}`, room))];
  const ways = [
    ...told.map(({ signature, description, details }) => {
      // The first sentence is the summary, so the signature follows the first paragraph.
      const cut = description.findIndex((line) => line === '' || line.includes('{{{'));
      const [lead, rest] = cut < 0 ? [description, []] : [description.slice(0, cut), description.slice(cut)];
      const gap = rest.length > 0 && details[0] ? [''] : [];
      return [...lead, ...wrapped(`Call it as ${signature}.`, room, ''), ...rest, ...gap, ...details];
    }),
    others.length === 0 ? [] : others.length === 1 || sentence.length <= room ? wrapped(sentence, room, '') : list,
  ];
  const tags = [...new Map(common.map((tag) => [keyOf(tag), tag])).values()].flatMap(
    ({ name, lines: [first = '', ...rest] }) => [`@${name} ${first.replace(/ +/g, ' ')}`, ...rest],
  );
  return framed(
    paragraphs([isShared && summary ? summary.split('\n') : [], ...ways, tags]),
    plan.shape.first.definition,
  );
}

/** The merged method has these comments now. One line may as well stay, and so may what an override is written from. */
export function movedComments(plan: Plan): Edit[] {
  return plan.rivals.flatMap((rival) => {
    const { method } = rival;
    const isMoved = publicOf(plan).includes(method) && !isOverridable(rival);
    const lines = isMoved ? scaladocOf(method.definition)?.ownLines : undefined;
    return lines ? replace(method.definition.file, lines, '') : [];
  });
}
