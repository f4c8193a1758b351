import type { FormId, Level, RuleId } from './ids';
import type { ReportedFinding } from './report';

export interface RunOptions {
  /** Only these rules; also the consent to rewrite what they find in code that compiles. */
  readonly rules?: readonly RuleId[];
  /** Only this form. Absent means `auto`. */
  readonly form?: FormId;
  /** The form that `auto` tries first, where a rule has it. It gives no consent. */
  readonly preferredForm?: FormId;
  /** Only these groups: suffixes of qualified names, in which `*` stands for any name. */
  readonly methods?: readonly string[];
  /** Replaces a rule's level. It gives no consent, and does not raise a guess above a warning. */
  readonly levels?: Readonly<Partial<Record<RuleId, Level | 'off'>>>;
  /** A finding that this rejects is neither reported nor fixed. It is asked before fixes are worked out. */
  readonly keep?: (finding: ReportedFinding, isRepeat: boolean) => boolean;
  /** Report a fault in each class that repeats it. A baseline needs them all, since a run may see only one. */
  readonly listsRepeats?: boolean;
  /** Offer the fix of every form that fits, instead of stopping at the first. */
  readonly everyForm?: boolean;
  /** Fix exactly the findings with these fingerprints, each in the form given. */
  readonly choices?: ReadonlyMap<string, FormId>;
  readonly onProgress?: (step: string, done: number, total: number) => void;
}

/** Whether a run also merges the overloads that `--method` names, with or without a finding. */
export function asksForConversion(form: FormId | undefined, methods: readonly string[] = []): boolean {
  return methods.length > 0 && (form === 'magnet' || form === 'typeclass');
}
