import fs from 'node:fs';

export interface ProcessStatus {
  readonly isZombie: boolean;
  readonly parent: number;
  readonly group: number;
  readonly session: number;
  /** Sets it apart from a later process with the same number. */
  readonly startTime: string | undefined;
}

/** What Linux tells of a process. Nothing on other systems, or if there is no such process. */
export function processStatus(pid: number): ProcessStatus | undefined {
  try {
    const stat = fs.readFileSync(`/proc/${pid}/stat`, 'utf8');
    const fieldsAfterName = stat.slice(stat.lastIndexOf(')') + 2).split(' ');
    const [state, parent, group, session] = fieldsAfterName;
    return {
      isZombie: state === 'Z',
      parent: Number(parent),
      group: Number(group),
      session: Number(session),
      startTime: fieldsAfterName[19],
    };
  } catch {
    return undefined;
  }
}
