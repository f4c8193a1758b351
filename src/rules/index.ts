import { ambiguousEta } from './ambiguous-eta';
import { ambiguousOverload } from './ambiguous-overload';
import { deadDefault } from './dead-default';
import { defaultClash } from './default-clash';
import { erasureClash } from './erasure-clash';
import { reorderedOverride } from './reordered-override';
import { resultOnlyOverload } from './result-only-overload';
import type { Rule } from './rule';
import { unusedSuppression } from './unused-suppression';

const CODE_RULES: readonly Rule[] = [
  erasureClash,
  defaultClash,
  ambiguousEta,
  reorderedOverride,
  ambiguousOverload,
  deadDefault,
  resultOnlyOverload,
];

/** Where the fixes of two rules get in each other's way, that of the earlier rule is made first. */
export const RULES: readonly Rule[] = [...CODE_RULES, unusedSuppression(CODE_RULES)];
