// A project with some edits made, and what in it corresponds to what was there before.
import type { Call } from '../../model/call';
import { groupBy } from '../../model/collections';
import type { Location } from '../../model/finding';
import type { Edit } from '../../model/fix';
import type { Method } from '../../model/method';
import { type Definition, type SourceFile, definitionAt, outwardsFrom } from '../../model/outline';
import { covers } from '../../model/source';
import { type Type, UNKNOWN } from '../../model/types';
import {
  type Project,
  type View,
  callAt,
  callNamedAt,
  caseClassApply,
  companionObjectOf,
  declaredMethods,
  headerOf,
  mapType,
  methodOf,
  visibleMethods,
} from '../../semantics';
import { applyEdits, sortedEdits, withLineEnds } from '../edits';

interface Placed extends Edit {
  /** Where its text starts in the new file. */
  readonly at: number;
}

export class Rewrite {
  private readonly placed = new Map<SourceFile, readonly Placed[]>();
  private readonly originals = new Map<Edit, Placed>();
  private built: Project | undefined;

  /** With `after`, the edits were made already. */
  constructor(
    readonly before: Project,
    edits: readonly Edit[],
    after?: Project,
  ) {
    this.built = after;
    for (const [file, inFile] of groupBy(edits, (edit) => edit.file)) {
      let shift = 0;
      const placed = sortedEdits(inFile).map((given) => {
        const edit = withLineEnds(given);
        const one = { ...edit, at: edit.start + shift };
        shift += edit.text.length - (edit.end - edit.start);
        this.originals.set(given, one);
        return one;
      });
      this.placed.set(file, placed);
    }
  }

  /** It is built only if some call or name has to be looked at. */
  get after(): Project {
    return (this.built ??= this.before.withTexts(
      new Map([...this.placed].map(([file, edits]) => [file, applyEdits(file, edits)])),
    ));
  }

  editsIn(file: SourceFile): readonly Edit[] {
    return this.placed.get(file) ?? [];
  }

  /** The new file for an old one; nothing if it can no longer be read. */
  fileAfter(file: SourceFile): SourceFile | undefined {
    return this.placed.has(file) ? this.after.fileAt(file.source.path) : file;
  }

  fileBefore(file: SourceFile): SourceFile {
    return (file.language === 'scala' ? this.before.fileAt(file.source.path) : undefined) ?? file;
  }

  /** Where an edit's text is in the new file. */
  placeOf(edit: Edit): Location | undefined {
    const [placed, file] = [this.originals.get(edit), this.fileAfter(edit.file)];
    return placed && file && { file, start: placed.at, end: placed.at + placed.text.length };
  }

  /** Where what starts at an offset, or with `side` ends there, is afterwards. Nothing inside what was replaced. */
  offsetAfter(file: SourceFile, offset: number, side: 'start' | 'end' = 'start'): number | undefined {
    let shift = 0;
    for (const { start, end, text, at } of this.placed.get(file) ?? []) {
      if (start > offset || (start === offset && (side === 'end' || end > start))) break;
      if (end > offset) return undefined;
      shift = at + text.length - end;
    }
    return offset + shift;
  }

  /** Where what starts at an offset of a new file was before. Nothing in text that an edit wrote, but for its first word if it replaced one. */
  offsetBefore(file: SourceFile, offset: number): number | undefined {
    let shift = 0;
    for (const { start, end, text, at } of this.placed.get(this.fileBefore(file)) ?? []) {
      if (at > offset) break;
      if (offset < at + text.length) return end > start && text.slice(0, offset - at).trim() === '' ? start : undefined;
      shift = at + text.length - end;
    }
    return offset - shift;
  }

  definitionAfter(definition: Definition): Definition | undefined {
    const file = this.fileAfter(definition.file);
    if (file === definition.file) return definition;
    const offset = this.offsetAfter(definition.file, definition.keywordStart);
    return file && (definition.parent ? definitionKeyedAt(file, offset, definition) : file.root);
  }

  definitionBefore(definition: Definition): Definition | undefined {
    const file = this.fileBefore(definition.file);
    if (file === definition.file) return definition;
    return definition.parent
      ? definitionKeyedAt(file, this.offsetBefore(definition.file, definition.keywordStart), definition)
      : file.root;
  }

  /** The definitions of the new project whose `def` an edit writes. */
  methodsWrittenBy(edit: Edit): Definition[] {
    const place = edit.text.includes('def') ? this.placeOf(edit) : undefined;
    const writtenIn = (definition: Definition): Definition[] => {
      if (!place || definition.end <= place.start || place.end <= definition.start) return [];
      const isWritten = definition.kind === 'def' && covers(place, definition.keywordStart);
      return [...(isWritten ? [definition] : []), ...definition.children.flatMap(writtenIn)];
    };
    return place ? writtenIn(place.file.root) : [];
  }

  /** For a `def`. Nothing if the edits replace it. */
  methodAfter({ origin, definition }: Method): Method | undefined {
    const after = origin === 'def' ? this.definitionAfter(definition) : undefined;
    return after && methodOf(after);
  }

  /** Nothing for a method that the edits add. */
  methodBefore(method: Method): Method | undefined {
    if (method.exported) return this.exportBefore(method, method.exported.clause);
    const definition = this.definitionBefore(method.definition);
    if (!definition || (definition === method.definition && this.fileBefore(method.owner.file) === method.owner.file))
      return definition && method;
    // The fix may have written the companion that a case class's `apply` is in.
    const owner = method.origin === 'apply' ? companionObjectOf(definition) : this.definitionBefore(method.owner);
    if (!owner) return method.origin === 'apply' ? caseClassApply(definition) : undefined;
    const name = method.origin === 'def' ? definition.name : method.name;
    return declaredMethods(owner, name).find((each) => each.definition === definition && each.origin === method.origin);
  }

  private exportBefore(method: Method, clause: Definition): Method | undefined {
    const [owner, original, clauseBefore] = [method.owner, method.definition, clause].map((each) =>
      this.definitionBefore(each),
    );
    return (owner ? visibleMethods(this.before.view('3'), owner, method.name) : []).find(
      ({ definition, exported }) => definition === original && exported?.clause === clauseBefore,
    );
  }

  callAfter(view: View, call: Call): Call | undefined {
    const file = this.fileAfter(call.file);
    const isNamed = !call.appliesResultOf && ['name', 'select', 'new'].includes(call.head.kind);
    const offset = this.offsetAfter(call.file, call.name.start, isNamed ? 'start' : 'end');
    if (!file || offset === undefined) return undefined;
    if (isNamed) return callNamedAt(file, offset);
    // A list that a value was applied to may now be passed to its `apply` by name.
    return callAt(view, file, file.text[offset] === '.' ? offset + 1 : offset);
  }

  /** A type of the old project, made of the new one's definitions. */
  typeAfter(type: Type): Type {
    return mapType(type, (part): Type => {
      if (part.kind === 'singleton') return this.typeAfter(part.underlying);
      if (part.kind === 'parameter') {
        const owner = this.definitionAfter(part.owner);
        const parameter = owner && headerOf(owner).typeParameters.find(({ name }) => name === part.parameter.name);
        return parameter ? { ...part, owner, parameter } : UNKNOWN;
      }
      if (part.kind !== 'class' && part.kind !== 'abstract') return part;
      const definition = this.definitionAfter(part.definition);
      return definition ? { ...part, definition, prefix: undefined } : UNKNOWN;
    });
  }
}

/** The definition like another whose keyword is at an offset. The values of one pattern share theirs. */
function definitionKeyedAt(file: SourceFile, offset: number | undefined, like: Definition): Definition | undefined {
  const found =
    offset === undefined
      ? undefined
      : [...outwardsFrom(definitionAt(file, offset))].find(
          ({ kind, keywordStart }) => kind === like.kind && keywordStart === offset,
        );
  const rank = (definition: Definition): Definition[] =>
    definition.parent?.children.filter(({ start }) => start === definition.start) ?? [];
  return found && (like.kind === 'val' || like.kind === 'var') ? rank(found)[rank(like).indexOf(like)] : found;
}
