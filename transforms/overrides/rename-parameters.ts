// Renames a method's parameters in its header and body, so that every name in them still means what it meant.
import { Decline, type Edit, replace } from '../../src/model/fix';
import type { Method } from '../../src/model/method';
import { type Definition, definitionAt, isTemplate, outwardsFrom } from '../../src/model/outline';
import { covers } from '../../src/model/source';
import { capitalized, showPlace } from '../../src/model/wording';
import {
  type Local,
  type Occurrence,
  Token,
  type View,
  ancestorsOf,
  enclosingBracket,
  holderOf,
  isArgumentName,
  isImplicitValue,
  isLocal,
  lookUp,
  meaningWithin,
  occurrencesOf,
  positionAt,
  tokensNamed,
  tokensOf,
} from '../../src/semantics';
import { freshName } from '../support/names';
import { isForScala3 } from '../support/style';
import { pathTo } from './outer-names';
import { type Renaming, respell } from './spelling';

class Renamer {
  /** The `def`, or the `extension` clause if its receiver is renamed. */
  private readonly region: Definition;

  constructor(
    private readonly view: View,
    private readonly method: Method,
    private readonly renaming: Renaming,
  ) {
    const { definition, extension, parameters } = method;
    const renamesReceiver = parameters.some(({ name, start }) => renaming.has(name) && start < definition.start);
    if (renamesReceiver && extension && extension.children.length > 1)
      throw new Decline(
        `the extension at ${this.place(extension.start, extension)} shares its receiver between methods`,
      );
    this.region = renamesReceiver && extension ? extension : definition;
  }

  edits(): Edit[] {
    this.checkImplicits();
    return [...this.renaming].flatMap(([from, to]) => this.rename(from, to));
  }

  private place(offset: number, { file }: Definition = this.region): string {
    return showPlace({ file, start: offset, end: offset });
  }

  private isParameter(local: Local | undefined): boolean {
    return this.method.parameters.some(({ nameSpan }) => nameSpan.start === local?.declaredAt);
  }

  /** On Scala 2, a parameter hides an implicit value of its name, although the body never spells it. */
  private checkImplicits(): void {
    const { view, method, renaming } = this;
    const [before, after] = [[...renaming.keys()], [...renaming.values()]];
    const outside = { scope: method.owner, offset: method.definition.start };
    const hidden = [...before, ...after].find(
      (name) => before.includes(name) !== after.includes(name) && isImplicitValue(lookUp(view, name, 'terms', outside)),
    );
    if (hidden && method.definition.bodyStart >= 0 && !isForScala3(method))
      throw new Decline(`a parameter named \`${hidden}\` hides the implicit value of that name from the body`);
  }

  private rename(from: string, to: string): Edit[] {
    const { view, region } = this;
    const uses = occurrencesOf(view, region, from).filter(({ local }) => this.isParameter(local));
    const isDeclaration = ({ offset, local }: Occurrence): boolean => offset === local?.declaredAt;
    const references = uses.filter((use) => !isDeclaration(use));
    if (references.length === uses.length) throw new Decline(`the parameter \`${from}\` could not be traced`);
    for (const { offset } of references) this.checkInherited(to, offset);
    const namesakes = occurrencesOf(view, region, to).filter(({ local }) => !this.isParameter(local));
    const captured = references.filter(({ offset }) => {
      const meaning = meaningWithin(view, region, to, offset);
      return isLocal(meaning) && !this.isParameter(meaning);
    });
    const hidesImplicit = namesakes.length > 0 && this.mayHideImplicit(from);
    const collides = (local: Local): boolean =>
      hidesImplicit || captured.some(({ offset }) => covers(local.scope, offset));
    const fresh = freshName(`local${capitalized(to.replace(/[^\p{L}\p{N}]/gu, ''))}`, (name) =>
      region.file.text.includes(name),
    );
    return [
      ...uses.map((use) => respell(region.file, use.token, to, isDeclaration(use))),
      ...namesakes.flatMap((namesake) => {
        const { local, token } = namesake;
        if (!local) return this.qualify(to, namesake);
        if (!collides(local)) return [];
        const declares = isDeclaration(namesake);
        return [respell(region.file, token, fresh, declares), ...(declares ? this.moveLabels(local, to, fresh) : [])];
      }),
    ];
  }

  /** The body uses an implicit parameter without spelling it. On Scala 2 any namesake hides it, on 3 only an implicit one. */
  private mayHideImplicit(parameter: string): boolean {
    const { method, region } = this;
    const list = method.lists.find(({ parameters }) => parameters.some(({ name }) => name === parameter));
    if (!list || list.kind === 'explicit') return false;
    const tokens = tokensOf(region.file);
    const [from, to] = [tokens.indexAt(method.definition.headerEnd), tokens.indexAt(region.end)];
    const declaresImplicits = Array.from({ length: to - from }, (_, at) => tokens.kind(from + at)).some((kind) =>
      [Token.Implicit, Token.Given, Token.Using, Token.ContextArrow].includes(kind),
    );
    return !isForScala3(method) || declaresImplicits;
  }

  /** A class inside the body may inherit the new name from a parent that is out of sight. */
  private checkInherited(name: string, offset: number): void {
    const { view, region } = this;
    for (const scope of outwardsFrom(definitionAt(region.file, offset))) {
      if (scope === region) break;
      const [unknown] = isTemplate(scope) && offset > scope.headerEnd ? ancestorsOf(view, scope).unknown : [];
      if (unknown)
        throw new Decline(`at ${this.place(offset)}, \`${name}\` could mean a member of \`${unknown}\``, true);
    }
  }

  /** The other places that spell a local which moves: its end marker, or the arguments that name it. */
  private moveLabels({ definition, declaredAt }: Local, name: string, fresh: string): Edit[] {
    if (!definition) return [];
    const { file, parent } = definition;
    const tokens = tokensOf(file);
    const isItself = definition.nameStart === declaredAt;
    const labels = tokensNamed(tokens, name, this.region).filter((token) => isArgumentName(tokens, token));
    const isMember = parent !== undefined && isTemplate(parent);
    const hasCompanion = parent?.children.some((other) => other !== definition && other.name === name);
    if (isItself ? isMember || hasCompanion : isTemplate(definition) || (isMember && labels.length > 0))
      throw new Decline(`\`${name}\` at ${this.place(declaredAt)} is in the way, and belongs to a class`);
    if (isItself)
      return definition.endMarker >= 0 && tokens.name(tokens.indexAt(definition.endMarker)) === name
        ? [respell(file, tokens.indexAt(definition.endMarker), fresh, true)]
        : [];
    const isOwnCall = (label: number): boolean => {
      let callee = enclosingBracket(tokens, label) - 1;
      while ([Token.CloseParen, Token.CloseBracket].includes(tokens.kind(callee))) callee = tokens.before(callee);
      if (tokens.kind(callee - 1) === Token.Dot) return false;
      const meaning = meaningWithin(this.view, this.region, tokens.name(callee), tokens.start(callee));
      return isLocal(meaning) && meaning.declaredAt === definition.nameStart;
    };
    return labels.filter(isOwnCall).map((label) => respell(file, label, fresh, true));
  }

  /** A name from outside the method, which the parameter is about to hide, is reached through its owner. */
  private qualify(name: string, { token, offset }: Occurrence): Edit[] {
    const { view, method, region } = this;
    const { file } = region;
    const position = [...this.renaming].find(([, to]) => to === name)?.[0];
    const list = method.lists.find(({ parameters }) => parameters.some((each) => each.name === position));
    if (list && offset < list.end) return [];
    const meaning = meaningWithin(view, region, name, offset);
    const [binding, here] = [isLocal(meaning) ? undefined : meaning, positionAt(file, offset)];
    const holder = binding && holderOf(view, name, binding, here);
    if (holder && covers(region, holder.start)) return [];
    const steps = binding && pathTo(view, name, binding, here);
    if (!steps || [...this.renaming.values()].includes(steps[0] ?? ''))
      throw new Decline(`the parameter would hide the \`${name}\` that ${this.place(offset)} uses`);
    const path = steps.join('.');
    const span = tokensOf(file).span(token);
    return [replace(file, span, file.text[span.start - 1] === '$' ? `{${path}}` : path)];
  }
}

export function renameParameters(view: View, method: Method, renaming: Renaming): Edit[] {
  return new Renamer(view, method, renaming).edits();
}
