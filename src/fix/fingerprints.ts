// What a baseline knows a finding by. It is a stored format, and must not change.
import { createHash } from 'node:crypto';
import { getOrCreate } from '../model/collections';
import type { Finding } from '../model/finding';
import { type Method, symbolOf, writtenType } from '../model/method';
import { isLibrary, isStandard } from '../model/outline';
import { type Project, alternativeFor } from '../semantics';

function identityOf({ rule, at, owner, name }: Finding, methods: readonly Method[]): string {
  // A library's methods are left out, since only a run with a classpath sees them.
  const signatures = methods
    .filter(({ definition }) => !isLibrary(definition.file))
    .map((method) =>
      method.lists.map(({ parameters }) => parameters.map(writtenType).join().replaceAll(' ', '')).join(';'),
    );
  return [rule, at.file.source.projectPath, symbolOf(owner, name), ...signatures.sort()].join('\n');
}

const hashOf = (identity: string, occurrence: number): string =>
  createHash('sha256').update(`${identity}\n${occurrence}`).digest('hex').slice(0, 32);

export function fingerprintOf(finding: Finding, seen: Map<string, { count: number }>): string {
  const identity = identityOf(finding, finding.methods);
  return hashOf(identity, getOrCreate(seen, identity, () => ({ count: 0 })).count++);
}

/**
 * Those that a baseline of version 0.1 may have for a finding. That version knew fewer methods of the standard
 * libraries, so it named one that these override or none, and it knew no exported method and no bean.
 */
export function formerFingerprintsOf(project: Project, finding: Finding): string[] {
  const { methods, owner, version } = finding;
  const isNew = ({ origin, definition }: Method): boolean =>
    origin === 'export' || origin === 'bean' || isStandard(definition.file);
  const known = methods.filter((method) => !isNew(method));
  const stands = methods
    .filter(({ definition }) => isStandard(definition.file))
    .flatMap((method) => alternativeFor(project.view(version), owner, method)?.overridden ?? []);
  const groups = [
    ...stands.map(({ method }) => [...known, method]),
    ...(known.length > 1 && known.length < methods.length ? [known] : []),
  ];
  return groups.map((group) => hashOf(identityOf(finding, group), 0));
}
