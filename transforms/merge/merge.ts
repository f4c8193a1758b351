// Merges overloads into one method. A form supplies the new code; all else is the same for a magnet and a typeclass.
import type { Call } from '../../src/model/call';
import { distinct } from '../../src/model/collections';
import type { Finding } from '../../src/model/finding';
import { Decline, type Edit, type Fix } from '../../src/model/fix';
import type { Fault } from '../../src/model/intent';
import { type Method, evidenceCount } from '../../src/model/method';
import { isTemplate, outwardsFrom, qualifiedName } from '../../src/model/outline';
import { capitalized, enumerate, quoteMethod } from '../../src/model/wording';
import { type Project, type View, headerOf, standardNameOf, templatesWith, typeOf, widened } from '../../src/semantics';
import { inTurn } from '../support/attempts';
import { insertBefore } from '../support/layout';
import { Names, suffixesFor, wordFor, wordsIn } from '../support/names';
import { compatibilityNotes } from '../support/separation';
import { styleOf } from '../support/style';
import { mendCalls } from './calls';
import { type Home, homesFor, isDeprecated } from './home';
import { intentOf } from './intent';
import { checkLocalHost } from './local-hosts';
import { checkNeighbours, checkWrappedValue } from './neighbours';
import type { Plan } from './plan';
import { checkOverrides, memberNamer, renameFamily, widestAccess } from './renaming';
import { checkOverriddenResults, resultsOf } from './results';
import { type Selection, selectionsFor } from './selection';
import { type Shape, ownParameters, prefersLinks, shapeOf, sharedParameters } from './shape';
import { type FoundCalls, findCalls } from './uses';
import { type Variant, checkLowerBounds, overlapsOf, variantForInt, variantsOf } from './variants';

/** What a form writes. */
export interface NewCode {
  /** The merged method. */
  readonly method: readonly string[];
  /** The magnet or typeclass, and its companion. */
  readonly declarations: readonly string[];
  /** The name of the conversion or instance for each variant. */
  readonly cases: readonly string[];
  readonly imports: readonly Edit[];
}

interface Request {
  readonly form: Plan['form'];
  readonly views: readonly View[];
  readonly view: View;
  readonly write: (plan: Plan) => NewCode;
}

/** The compiler itself passes these a function literal, for a `for` expression. */
const DESUGARED = ['map', 'flatMap', 'foreach', 'withFilter'];

/** Where all overloads give the merged parameter one name it keeps that, so calls can go on naming it. */
function parameterNameFor(shape: Shape, wish: string): string {
  const { file } = shape.first.owner;
  const own = shape.methods.flatMap((method) => ownParameters(shape, method));
  const [name, other] = distinct(own.map(({ nameSpan }) => file.text.slice(nameSpan.start, nameSpan.end)));
  const isShared = sharedParameters(shape, shape.first).some((parameter) => parameter.name === name);
  if (name && !other && !isShared && shape.slot !== undefined) return name;
  return new Names(wordsIn(file.text.slice(shape.first.span.start, shape.first.span.end))).take(wish);
}

/** An `Int` is not widened on its way to a conversion or an instance, so it gets its own if some call may pass one. */
function withVariantForInt(
  view: View,
  shape: Shape,
  variants: readonly Variant[],
  calls: FoundCalls,
): readonly Variant[] {
  const variant = variantForInt(variants);
  const mayPassInt = ({ lists }: Call): boolean => {
    const args = lists[shape.pivot]?.args ?? [];
    const candidates = args.filter(({ name }, index) => name ?? index === (shape.slot ?? (args.length === 1 ? 0 : -1)));
    const types = candidates.map(({ value }) => widened(typeOf(view, value)));
    return types.some((type) => type.kind === 'unknown' || standardNameOf(type) === 'scala.Int');
  };
  return variant && [...calls.certain.map(({ call }) => call), ...calls.possible].some(mayPassInt)
    ? [...variants, variant]
    : variants;
}

function implicitKeywordFor(
  { first, sharesImplicits }: Shape,
  { givens, isScala3 }: Plan['style'],
): Plan['implicitKeyword'] {
  const kind = first.lists.at(-1)?.kind;
  if (sharesImplicits && kind && kind !== 'explicit') return kind;
  return givens || (isScala3 && sharesImplicits && evidenceCount(first) > 0) ? 'using' : 'implicit';
}

function planFor(
  { form, view, views }: Request,
  selection: Selection,
  shape: Shape,
  home: Home,
  calls: FoundCalls,
): Plan {
  const { host, rivals, neighbours } = selection;
  const { name } = shape.first;
  const variants = variantsOf(view, shape);
  const takesFunctions = shape.methods.some((method) =>
    ownParameters(shape, method).some(({ type }) => type.text.includes('=>')),
  );
  if ((DESUGARED.includes(name) && takesFunctions) || (name === 'update' && shape.slot === undefined))
    throw new Decline(`the compiler writes calls of \`${name}\` itself, and those would not fit the merged method`);
  if (form === 'magnet') checkWrappedValue(view, shape.first);
  for (const rival of rivals) {
    checkOverrides(shape, rival);
    checkOverriddenResults(view, rival);
  }
  const open = [...outwardsFrom(host)].filter(isTemplate).flatMap((each) => headerOf(each).typeParameters);
  const overlaps = overlapsOf(view, variants, open);
  if (home.isCompanion) checkLowerBounds(host, overlaps);
  const style = styleOf(host);
  const takeName = memberNamer(view, templatesWith(view, shape.methods));
  const word = name === 'apply' && host.name ? 'of' : wordFor(name);
  const choosing = (method: Method): Method => ({ ...method, lists: method.lists.slice(0, shape.pivot + 1) });
  const suffixes = suffixesFor(shape.methods.map(choosing));
  const prefix = form === 'magnet' ? 'from' : 'for';
  return {
    ...selection,
    form,
    view,
    style,
    shape,
    home,
    results: resultsOf(views, shape),
    variants: withVariantForInt(view, shape, variants, calls),
    overlaps,
    closeNeighbours: checkNeighbours(view, shape, variants, neighbours, form === 'typeclass'),
    access: widestAccess(shape.methods),
    typeName: takeName(form === 'magnet' ? `${capitalized(wordFor(name))}Magnet` : `Can${capitalized(wordFor(name))}`),
    // The overloads of `from` would otherwise be hidden by their own conversions.
    casePrefix: word.startsWith(prefix) ? 'of' : prefix,
    parameterName: parameterNameFor(shape, form === 'magnet' ? 'magnet' : 'input'),
    implicitKeyword: implicitKeywordFor(shape, style),
    renamed: new Map(
      shape.methods.map((method, index) => [
        method,
        { suffix: suffixes[index] ?? '', name: takeName(word + suffixes[index]) },
      ]),
    ),
  };
}

function carryOut(
  finding: Finding,
  request: Request,
  plan: Plan,
  calls: FoundCalls,
  faults: readonly Fault[] = [],
): Fix {
  const { view, shape, home, host, rivals, renamed, neighbours, typeName } = plan;
  const code = request.write(plan);
  const mended = mendCalls(plan, calls, faults);
  const method = insertBefore(shape.first.definition, code.method, plan.style.unit);
  const declarations = home.add(code.declarations);
  const usedDefaults = new Set([...mended.usedDefaults, ...plan.variants.flatMap(({ omitted }) => omitted)]);
  const members = rivals.flatMap(({ family }) => family.members);
  const newNames = [typeName, ...[...renamed.values()].map(({ name }) => name)];
  const stay = neighbours.filter(({ owner }) => owner === host).map(quoteMethod);
  const overrides = members.length - rivals.length;
  return {
    summary: enumerate([
      `merges ${rivals.length} overloads of \`${finding.name}\` into one method that takes ${plan.form === 'magnet' ? 'the magnet' : 'an instance of'} \`${typeName}\``,
      ...(overrides > 0 ? [`renames ${overrides === 1 ? 'an override' : `${overrides} overrides`}`] : []),
      ...(mended.count > 0 ? [`mends ${mended.count === 1 ? 'a call' : `${mended.count} calls`}`] : []),
    ]),
    edits: [
      ...code.imports,
      method,
      ...rivals.flatMap((rival) => renameFamily(rival, renamed.get(rival.method)?.name ?? '', usedDefaults)),
      ...mended.edits,
      declarations,
    ],
    intent: intentOf(plan, method, declarations, code.cases),
    mend(found) {
      // A call is given its types, and then the name of its conversion or instance. No third way is known.
      const fresh = found.filter(({ call }) => faults.filter((fault) => fault.call.head === call.head).length < 2);
      return fresh.length > 0 ? carryOut(finding, request, plan, calls, [...faults, ...fresh]) : undefined;
    },
    notes: [
      ...(finding.rule === 'conversion' && stay.length > 0
        ? [`${enumerate(stay)} cannot be merged, and stay${stay.length > 1 ? '' : 's'}`]
        : []),
      ...compatibilityNotes(finding, view.project, rivals),
    ],
    claims: [
      ...members,
      ...neighbours,
      ...home.claims,
      ...templatesWith(view, members).flatMap((template) =>
        newNames.map((name) => `${qualifiedName(template)} ${name}`),
      ),
    ],
  };
}

export function merge(finding: Finding, project: Project, form: Plan['form'], write: (plan: Plan) => NewCode): Fix {
  const views = project.viewsOf(finding.at.file);
  const view = project.mainViewOf(finding.at.file);
  const request = { form, views, view, write };
  return inTurn(selectionsFor(finding, views, view), (selection) => {
    const methods = selection.rivals.map(({ method }) => method);
    // Their signatures may name deprecated types, which the merged method could not repeat without a warning.
    if (finding.rule === 'conversion' && methods.every(({ definition }) => isDeprecated(definition)))
      throw new Decline('all of the overloads are deprecated, and the merged method would not be');
    checkLocalHost(selection.host, form);
    const linkings = form === 'typeclass' ? [false] : prefersLinks(methods) ? [true, false] : [false, true];
    let calls: FoundCalls | undefined;
    return inTurn(linkings, (links) => {
      const shape = shapeOf(methods, links);
      return inTurn(homesFor(view, selection, styleOf(selection.host)), (home) => {
        calls ??= findCalls(views, selection.rivals);
        return carryOut(finding, request, planFor(request, selection, shape, home, calls), calls);
      });
    });
  });
}
