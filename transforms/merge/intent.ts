// What a merge means: with each conversion or instance, the merged method stands for one overload.
import type { Edit } from '../../src/model/fix';
import type { Intent, StandIn } from '../../src/model/intent';
import type { Plan } from './plan';
import { mergedLists, needsStage } from './shape';

/** `cases` has the name of the conversion or instance for each variant. */
export function intentOf(
  { shape, variants }: Plan,
  method: Edit,
  declarations: Edit,
  cases: readonly string[],
): Intent {
  const standIns = variants.map(({ method: original, parameters }, index): StandIn => ({
    declaration: { edit: method, name: shape.first.name },
    chosenBy: { edit: declarations, name: cases[index] ?? '' },
    original,
    takes: mergedLists(shape, original, (parameter, isOwn) => (isOwn ? parameters : [parameter])).flat(),
    keepsLaterNames: needsStage(shape, original),
  }));
  return { standIns };
}
