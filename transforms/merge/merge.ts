// Merges overloads into one method. A form supplies the new code; all else is the same for a magnet and a typeclass.
import type { Call } from '../../src/model/call';
import { memoized } from '../../src/model/collections';
import type { Finding } from '../../src/model/finding';
import { Decline, type Edit, type Fix } from '../../src/model/fix';
import type { Fault } from '../../src/model/intent';
import { type Method, evidenceCount, firstCalledList, receiverListCount } from '../../src/model/method';
import { type Definition, isVisibleOutside, qualifiedName } from '../../src/model/outline';
import { counted, enumerate } from '../../src/model/wording';
import {
  type Project,
  type View,
  acceptedType,
  holdsFunction,
  isDeprecated,
  standardNameOf,
  templatesWith,
  typeOf,
  widened,
} from '../../src/semantics';
import { inTurn, keyOfEdits } from '../support/attempts';
import { insertBefore, startWithComments } from '../support/layout';
import { withinWidth } from '../support/overflow';
import { styleOf } from '../support/style';
import { fitted } from '../support/wrapping';
import { type MendedCalls, mendCalls } from './calls';
import { movedComments } from './documentation';
import { homesFor, typeParametersAround } from './home';
import { intentOf } from './intent';
import { checkLocalHost } from './local-hosts';
import { anchorOf } from './merged-method';
import { namesFor } from './naming';
import { checkNeighbours, checkWrappedValue, plainResultRival } from './neighbours';
import { notesOn } from './notes';
import type { Plan } from './plan';
import { checkOverrides, renameFamily, widestAccess } from './renaming';
import { resultsOf } from './results';
import { type Selection, selectionsFor } from './selection';
import { type Shape, prefersLinks, shapeOf } from './shape';
import { findCalls } from './uses';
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

/** What is chosen of a plan. All else follows from it. */
type Choice = Pick<Plan, keyof Selection | 'finding' | 'form' | 'view' | 'calls' | 'shape' | 'home' | 'namesCases'>;

/** The compiler itself passes these a function literal, for a `for` expression. */
const DESUGARED = ['map', 'flatMap', 'foreach', 'withFilter'];

/** An `Int` is not widened on its way to a conversion or an instance, so it gets its own if some call may pass one: here, or of a public method that compiled. */
function withVariantForInt({ finding, view, shape, calls }: Choice, variants: readonly Variant[]): readonly Variant[] {
  const variant = shape.passing.repeated ? undefined : variantForInt(variants);
  const mayPassInt = ({ lists }: Call): boolean => {
    const args = lists[shape.pivot - receiverListCount(shape.first)]?.args ?? [];
    const candidates = args.filter(({ name }, index) => name ?? index === (shape.slot ?? (args.length === 1 ? 0 : -1)));
    const types = candidates.map(({ value }) => widened(typeOf(view, value)));
    return types.some((type) => type.kind === 'unknown' || standardNameOf(type) === 'scala.Int');
  };
  const isPublished = finding.rule === 'conversion' && variant && isVisibleOutside(variant.method.definition);
  return variant && (isPublished || [...calls.certain.map(({ call }) => call), ...calls.possible].some(mayPassInt))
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

function planFor(choice: Choice, views: readonly View[]): Plan {
  const { form, view, host, rivals, neighbours, shape, home } = choice;
  const { name } = shape.first;
  const variants = variantsOf(view, shape);
  const takesFunction = (method: Method): boolean => {
    const [first, ...rest] = firstCalledList(method)?.parameters ?? [];
    return !!first && holdsFunction(acceptedType(view, method, first)) && rest.every((parameter) => parameter.default);
  };
  if (
    (DESUGARED.includes(name) && shape.methods.some(takesFunction)) ||
    (name === 'update' && shape.slot === undefined)
  )
    throw new Decline(`the compiler writes calls of \`${name}\` itself, and those would not fit the merged method`);
  if (form === 'magnet') checkWrappedValue(view, shape.first);
  for (const rival of rivals) checkOverrides(view, shape, rival);
  const overlaps = overlapsOf(view, variants, typeParametersAround(host));
  if (home.isCompanion) checkLowerBounds(host, overlaps);
  const style = styleOf(host);
  return {
    ...choice,
    style,
    results: resultsOf(views, shape),
    variants: withVariantForInt(choice, variants),
    overlaps,
    closeNeighbours: checkNeighbours(view, shape, variants, neighbours, form === 'typeclass'),
    access: widestAccess(shape.methods),
    implicitKeyword: implicitKeywordFor(shape, style),
    ...namesFor(view, shape, form),
  };
}

/** Whether it stands on the line after another definition, with no blank line between them. */
function followsDefinition(definition: Definition): boolean {
  const { file, parent, previousEnd } = definition;
  const gap = file.text.slice(previousEnd, startWithComments(definition));
  return parent?.children[0] !== definition && gap.includes('\n') && !/\n\s*\n/.test(gap);
}

function carryOut(plan: Plan, code: NewCode, faults: readonly Fault[], mended: MendedCalls): Fix {
  const { finding, view, shape, style, home, rivals, renamed, neighbours, typeName } = plan;
  const anchor = anchorOf(shape.first);
  const method = insertBefore(anchor, [...(followsDefinition(anchor) ? [''] : []), ...code.method], style.unit);
  const declarations = home.add(fitted(style, home.margin, code.declarations));
  const usedDefaults = new Set([...mended.usedDefaults, ...plan.variants.flatMap(({ omitted }) => omitted)]);
  const members = rivals.flatMap(({ family }) => family.members);
  const newNames = [typeName, ...[...renamed.values()].map(({ name }) => name)];
  const overrides = members.length - rivals.length;
  return {
    summary: enumerate([
      `merges ${rivals.length} overloads of \`${finding.name}\` into one method that takes ${plan.form === 'magnet' ? 'the magnet' : 'an instance of'} \`${typeName}\``,
      ...(overrides > 0 ? [`renames ${counted(overrides, 'override')}`] : []),
      ...(mended.count > 0 ? [`mends ${counted(mended.count, 'call')}`] : []),
    ]),
    edits: [
      ...code.imports,
      method,
      ...movedComments(plan),
      ...rivals.flatMap((rival) => renameFamily(rival, renamed.get(rival.method)?.name ?? '', usedDefaults)),
      ...mended.edits,
      declarations,
    ],
    intent: intentOf(plan, method, declarations, code.cases),
    mend(found) {
      const all = [...faults, ...found];
      const next = mendCalls(plan, all);
      return keyOfEdits(next.edits) === keyOfEdits(mended.edits) ? undefined : carryOut(plan, code, all, next);
    },
    notes: notesOn(plan),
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
  const selections = selectionsFor(finding, views, view);
  const callsOf = memoized((selection: Selection) => findCalls(views, selection.rivals));
  const attempt = (selection: Selection, namesCases: boolean): Fix => {
    const methods = selection.rivals.map(({ method }) => method);
    // Their signatures may name deprecated types, which the merged method could not repeat without a warning.
    if (finding.rule === 'conversion' && methods.every(({ definition }) => isDeprecated(definition)))
      throw new Decline('all of the overloads are deprecated, and the merged method would not be');
    checkLocalHost(selection.host, form);
    const linkings = form === 'typeclass' ? [false] : prefersLinks(methods) ? [true, false] : [false, true];
    const isGeneric = methods.every(({ typeParameters }) => typeParameters.length > 0);
    return inTurn(isGeneric ? linkings : [false], (links) => {
      const shape = shapeOf(view, methods, links, form === 'typeclass');
      return inTurn(homesFor(view, selection, styleOf(selection.host)), (home) => {
        const plan = planFor(
          { ...selection, finding, form, view, calls: callsOf(selection), shape, home, namesCases },
          views,
        );
        // The result can be a type parameter of the magnet even though the overloads write theirs.
        const inferring = { ...plan, results: { ...plan.results, common: undefined, unknown: shape.first } };
        const mayInfer = form === 'magnet' && !plan.results.unknown && plainResultRival(plan) !== undefined;
        return inTurn(mayInfer ? [plan, inferring] : [plan], (each) =>
          carryOut(each, write(each), [], mendCalls(each, [])),
        );
      });
    });
  };
  return withinWidth(inTurn([false, true], (namesCases) => inTurn(selections, (each) => attempt(each, namesCases))));
}
