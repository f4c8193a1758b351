// Each run creates a file named after its process, then looks for those of others. Of two runs that do so at once at
// least one sees the other and backs off. A dead run's file is removed by name, so nobody can remove a live lock.
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { ScalaOverloadsError } from '../../model/error';
import { processStatus } from './process-status';
import { checkStateFolder, STATE_FOLDER } from './state-folder';
import { causeOf, errorCode } from './system-error';

const LOCK_NAME = /^lock-(\d+)-(\d*)-(.*)$/;
const PATIENCE_MS = 60_000;

/** Waits until no other run holds the lock of `root`, takes it, and returns the function that gives it back. */
export async function lock(root: string, onWait: (pid: number) => void, patienceMs = PATIENCE_MS): Promise<() => void> {
  checkStateFolder(root);
  const folder = path.join(root, STATE_FOLDER);
  const ownName = `lock-${process.pid}-${processStatus(process.pid)?.startTime ?? ''}-${hostName()}`;
  const release = (): void => {
    fs.rmSync(path.join(folder, ownName), { force: true });
    removeIfEmpty(folder);
  };
  const deadline = Date.now() + patienceMs;
  for (let attempt = 0; ; attempt++) {
    announce(folder, ownName);
    const rival = liveRival(folder, ownName);
    if (rival === undefined) return release;
    release();
    if (attempt === 0) onWait(Number(LOCK_NAME.exec(rival)?.[1]));
    if (Date.now() > deadline) {
      throw new ScalaOverloadsError(
        `another \`fix\` is still at work in this project. If none is, delete ${path.join(folder, rival)}`,
      );
    }
    await sleep(20 + Math.random() * 100);
  }
}

function announce(folder: string, name: string): void {
  try {
    fs.mkdirSync(folder, { recursive: true });
    fs.writeFileSync(path.join(folder, name), '');
  } catch (error) {
    // A run that just ended has removed the folder between the two calls.
    if (errorCode(error) === 'ENOENT' && fs.existsSync(path.dirname(folder))) return announce(folder, name);
    removeIfEmpty(folder);
    throw new ScalaOverloadsError(`cannot create ${folder}: ${causeOf(error)}. No file was changed`);
  }
}

function liveRival(folder: string, ownName: string): string | undefined {
  for (const name of fs.readdirSync(folder)) {
    const [, pid, startTime, host] = LOCK_NAME.exec(name) ?? [];
    if (pid === undefined || name === ownName) continue;
    if (host !== hostName() || isRunning(Number(pid), startTime)) return name;
    fs.rmSync(path.join(folder, name), { force: true });
  }
  return undefined;
}

function isRunning(pid: number, startTime: string | undefined): boolean {
  const status = processStatus(pid);
  if (status) return !status.isZombie && status.startTime === startTime;
  try {
    return process.kill(pid, 0);
  } catch (error) {
    return errorCode(error) === 'EPERM';
  }
}

function hostName(): string {
  return encodeURIComponent(os.hostname());
}

function removeIfEmpty(folder: string): void {
  try {
    fs.rmdirSync(folder);
  } catch {
    // It holds another run's lock, or a journal that the next run needs.
  }
}
