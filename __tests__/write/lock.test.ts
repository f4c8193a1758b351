import fs from 'node:fs';
import os from 'node:os';
import { lock } from '../../src/fix/write/lock';
import { Project } from '../cli/support/project';

const host = encodeURIComponent(os.hostname());

test('clears the lock of a process that has ended, and leaves nothing behind', async () => {
  const project = new Project();
  const endedPid = project.exec('sh', ['-c', 'echo $$']).stdout.trim();
  project.write(`.scala-overloads/lock-${endedPid}-1-${host}`, '');
  const onWait = jest.fn();
  const release = await lock(project.root, onWait);
  release();
  expect(onWait).not.toHaveBeenCalled();
  expect(fs.readdirSync(project.root)).toEqual([]);
});

test('does not break the lock of another machine, and names the file to delete', async () => {
  const project = new Project({ '.scala-overloads/lock-7-1-elsewhere': '' });
  await expect(lock(project.root, () => {}, 50)).rejects.toThrow(/delete .*lock-7-1-elsewhere/);
  expect(project.snapshot()).toEqual({ '.scala-overloads/lock-7-1-elsewhere': '' });
});
