import type { Finding } from '../src/model/finding';
import type { Fix } from '../src/model/fix';
import type { FormId } from '../src/model/ids';
import type { Manual } from '../src/model/manual';
import type { Project } from '../src/semantics';

export interface Form {
  readonly id: FormId;
  readonly manual: Manual;
  /** Throws `Decline` unless the result will compile, with every call reaching the body that it meant. */
  fix(finding: Finding, project: Project): Fix;
}
