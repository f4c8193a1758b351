// Rules out, by their headers, the groups in which no default argument can be at fault.
import { type Method, explicitLists, hasDefaults, isWritten, explicitParametersOf } from '../../model/method';
import type { SourceFile } from '../../model/outline';
import type { Project } from '../project';
import { type Group, groupsThatMay } from './groups';

export function defaultClashSuspects(project: Project, file: SourceFile): Group[] {
  return groupsThatMay(project, file, (methods) => methods.filter(hasDefaults).length > 1);
}

/** Only a method that can be called with fewer arguments takes calls away. */
function mayLoseCalls(defaulted: Method, methods: readonly Method[]): boolean {
  const names = explicitParametersOf(defaulted).map(({ name }) => name);
  return methods.some((method) => {
    const fixed = explicitParametersOf(method).filter(
      ({ repeated }, index) => !repeated && (index > 0 || !method.extension),
    );
    return (
      method !== defaulted &&
      explicitLists(method).length === explicitLists(defaulted).length &&
      fixed.length < names.length &&
      fixed.every(({ name }) => names.includes(name))
    );
  });
}

export function deadDefaultSuspects(project: Project, file: SourceFile): Group[] {
  return groupsThatMay(project, file, (methods, owner) => {
    // Where two have defaults, that is a clash, and neither default is dead.
    const [defaulted, another] = methods.filter((each) => each.owner === owner && isWritten(each) && hasDefaults(each));
    return defaulted !== undefined && another === undefined && mayLoseCalls(defaulted, methods);
  });
}
