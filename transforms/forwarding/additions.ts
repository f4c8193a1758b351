// Collects the definitions that a fix adds beside a method, and lays them out like their surroundings.
import { type Edit, insert } from '../../src/model/fix';
import type { Parameter } from '../../src/model/header';
import type { StandIn } from '../../src/model/intent';
import { indentationAt, isFirstOnLine } from '../../src/model/lines';
import { CONSTRUCTOR, type Method, explicitParametersOf } from '../../src/model/method';
import type { Definition } from '../../src/model/outline';
import { type View, declaredMethods, descendantsOf, visibleMethods } from '../../src/semantics';
import { endWithComment, startWithComments } from '../support/layout';
import { freshName } from '../support/names';
import { namesOf } from '../support/source';
import { styleOf } from '../support/style';
import { fitted } from '../support/wrapping';

export interface Addition {
  readonly header: string;
  readonly body: string;
  /** Set for a forwarder. */
  readonly standsFor?: Forwarding;
}

export interface Forwarding {
  readonly name: string;
  readonly original: Method;
  /** Indexes into `Method.parameters`. */
  readonly omitted: readonly number[];
}

/** `earlier` are the forwarders that the same edit writes before this one. */
export function standInFor(edit: Edit, forwarding: Forwarding, earlier: readonly Forwarding[] = []): StandIn {
  const keptBy = ({ original, omitted }: Forwarding): Parameter[] =>
    explicitParametersOf(original).filter((each) => !omitted.includes(original.parameters.indexOf(each)));
  const { name, original } = forwarding;
  const parameters = namesOf(keptBy(forwarding));
  const rank = earlier.filter(
    (each) => each.name === name && namesOf(keptBy(each)).join() === parameters.join(),
  ).length;
  const takes = keptBy(forwarding).map((parameter) => [parameter]);
  return { declaration: { edit, name, among: { parameters, rank } }, original, takes };
}

/** The statement that new definitions go beside, and what each needs before it to be a sibling of the method. */
function anchorOf(method: Method): { anchor: Definition; prefix: string } {
  const { definition, extension, origin, owner } = method;
  if (origin === 'primaryConstructor')
    return { anchor: declaredMethods(owner, CONSTRUCTOR)[1]?.definition ?? definition, prefix: '' };
  const { text } = definition.file;
  const lead = extension && text.slice(extension.start, definition.start);
  const isOneLiner = extension && !/[\r\n{]/.test(text.slice(extension.headerEnd, definition.start));
  return isOneLiner ? { anchor: extension, prefix: lead ?? '' } : { anchor: definition, prefix: '' };
}

/** What goes between a method and a new sibling, and the sibling's opening. */
export function separatorAfter(method: Method): string {
  const { anchor, prefix } = anchorOf(method);
  const { text } = anchor.file;
  if (!isFirstOnLine(text, anchor.start)) return `; ${prefix}`;
  const siblings = anchor.parent?.children ?? [];
  const index = siblings.indexOf(anchor);
  const gaps = [index > 0 ? anchor : undefined, siblings[index + 1]].flatMap((each) =>
    each ? text.slice(each.previousEnd, each.start) : [],
  );
  const isAiry =
    gaps.length > 0 ? gaps.every((gap) => /\n\s*\n/.test(gap)) : /\n/.test(text.slice(anchor.start, anchor.end));
  return `${isAiry ? '\n' : ''}\n${indentationAt(text, anchor.start)}${prefix}`;
}

/** A sibling of a method, which starts where the method's line does, with its long lines broken. */
export function laidOut(method: Method, code: string): string {
  const { anchor, prefix } = anchorOf(method);
  const { text } = anchor.file;
  if (!isFirstOnLine(text, anchor.start)) return code;
  const lead = indentationAt(text, anchor.start) + prefix;
  const lines = fitted(styleOf(method.owner), 0, (lead + code).split('\n')).join('\n');
  return lines.startsWith(lead) ? lines.slice(lead.length) : code;
}

/** ` = body`, on the next line where the header leaves no room. */
export function assign(method: Method, headerWidth: number, body: string): string {
  const { anchor } = anchorOf(method);
  const { text } = anchor.file;
  const style = styleOf(method.owner);
  if (headerWidth + ` = ${body}`.length <= style.width || !isFirstOnLine(text, anchor.start)) return ` = ${body}`;
  return [' =', ...fitted(style, 0, [indentationAt(text, anchor.start) + style.unit + body])].join('\n');
}

export class Additions {
  readonly names = new Set<string>();
  private readonly added = new Map<Method, Addition[]>();

  constructor(private readonly view: View) {}

  add(beside: Method, addition: Addition, goesFirst: boolean = false): void {
    const others = this.added.get(beside) ?? [];
    this.added.set(beside, goesFirst ? [addition, ...others] : [...others, addition]);
  }

  /** A name for a new sibling of a method that hides nothing, and that no subclass has. */
  freshName({ owner }: Method, wish: string): string {
    const { view } = this;
    const name = freshName(
      wish,
      (candidate) =>
        this.names.has(candidate) ||
        (owner.parent && owner.kind !== 'package'
          ? owner.file.text.slice(owner.start, owner.end).includes(candidate)
          : view.project.names.filesWith(candidate).length > 0) ||
        visibleMethods(view, owner, candidate).length > 0 ||
        descendantsOf(view, owner).some((each) => visibleMethods(view, each, candidate).length > 0),
    );
    this.names.add(name);
    return name;
  }

  write(): { edits: Edit[]; standIns: StandIn[] } {
    const edits: Edit[] = [];
    const standIns: StandIn[] = [];
    for (const [method, additions] of this.added) {
      const edit = insertBeside(method, additions);
      const forwardings = additions.flatMap(({ standsFor }) => standsFor ?? []);
      edits.push(edit);
      standIns.push(...forwardings.map((each, index) => standInFor(edit, each, forwardings.slice(0, index))));
    }
    return { edits, standIns };
  }
}

function insertBeside(method: Method, additions: readonly Addition[]): Edit {
  const { anchor, prefix } = anchorOf(method);
  const { file } = anchor;
  const separator = separatorAfter(method);
  const texts = additions.map(({ header, body }) =>
    laidOut(method, `${header} =${body.startsWith('\n') ? '' : ' '}${body}`),
  );
  if (method.origin !== 'def' || method.name !== CONSTRUCTOR) {
    const block = prefix + texts.join(separator) + separator.slice(0, separator.length - prefix.length);
    return insert(file, startWithComments(anchor), block);
  }
  // A constructor can call only those above it.
  return insert(
    file,
    separator.includes('\n') ? endWithComment(anchor) : anchor.end,
    separator + texts.join(separator),
  );
}
