import type { FormId, RuleId } from './ids';
import type { ScalaVersion } from './source';

/** What `explain` prints and the manual's page is generated from. */
export interface Manual {
  /** One sentence. */
  readonly summary: string;
  /** Markdown paragraphs that also read well as plain text. */
  readonly details: string;
  readonly example: Example;
}

/** `fix --scala <scala> --rule <rule> --form <form>` turns `before` into `after`; a test holds it to that. */
export interface Example {
  readonly scala: ScalaVersion;
  readonly rule: RuleId;
  /** Absent, like `after`, where the rule has no form. */
  readonly form?: FormId;
  readonly before: string;
  readonly after?: string;
}
