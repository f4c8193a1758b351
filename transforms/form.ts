import type { Finding } from '../src/model/finding';
import type { Fix } from '../src/model/fix';
import type { FormId } from '../src/model/ids';
import type { Manual } from '../src/model/manual';
import type { Project } from '../src/semantics';

export interface Form {
  readonly id: FormId;
  readonly manual: Manual;
  /** For a form that mends one kind of its rule's findings: it alone is asked for those, and for no others. */
  readonly isFor?: (finding: Finding) => boolean;
  /** Throws `Decline` unless the result will compile, with every call reaching the body that it meant. */
  fix(finding: Finding, project: Project): Fix;
}
