// What a merge means: with each conversion or instance, the merged method stands for one overload.
import type { Edit } from '../../src/model/fix';
import type { Intent, StandIn } from '../../src/model/intent';
import type { Plan } from './plan';
import { keptLists, needsStage, ownParameters } from './shape';

/** `cases` has the name of the conversion or instance for each variant. */
export function intentOf(
  { shape, variants }: Plan,
  method: Edit,
  declarations: Edit,
  cases: readonly string[],
): Intent {
  const standIns = variants.map(({ method: original, parameters }, index): StandIn => {
    const own = ownParameters(shape, original);
    const takes = keptLists(shape, original)
      .flat()
      .flatMap((parameter) => (!own.includes(parameter) ? [[parameter]] : parameter === own[0] ? [parameters] : []));
    return {
      declaration: { edit: method, name: shape.first.name },
      chosenBy: { edit: declarations, name: cases[index] ?? '' },
      original,
      takes,
      keepsLaterNames: needsStage(shape, original),
    };
  });
  return { standIns };
}
