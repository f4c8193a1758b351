// Each folder beside this file holds what that release wrote or accepted. Never write those files anew: users have them.
import fs from 'node:fs';
import path from 'node:path';
import { Project } from '../cli/support/project';

const RELEASES = fs.readdirSync(__dirname).filter((name) => /^\d/.test(name));

describe.each(RELEASES)('what release %s saved', (release) => {
  function copyOf(folder: string): Project {
    const project = new Project();
    fs.cpSync(path.join(__dirname, release, folder), project.root, { recursive: true });
    return project;
  }
  function interrupted(): Project {
    const project = copyOf('half-fixed');
    project.write('.scala-overloads/journal', fs.readFileSync(path.join(__dirname, release, 'journal')));
    return project;
  }

  test('every key of the configuration holds', () => {
    const { findings, versions } = copyOf('project').json('check', '--no-baseline');
    expect(versions).toEqual([{ versions: ['2.13', '3'], known: true, origin: 'scala-overloads.json', files: 2 }]);
    expect(findings.find(({ rule }) => rule === 'dead-default').level).toBe('error');
    expect(findings.find(({ symbol }) => symbol === 'shop.Store.add').fixes[0].form).toBe('magnet');
  });

  test('every suppression suppresses a finding', () => {
    const project = copyOf('project');
    expect(project.flagged('--no-baseline', 'src/Suppressed.scala')).toEqual([]);
    project.write('src/Suppressed.scala', project.read('src/Suppressed.scala').replaceAll('scala-overloads', 'other'));
    expect(project.json('check', 'src/Suppressed.scala').findings).toHaveLength(6);
  });

  test('the baseline accepts each of its findings, and is written again as it is', () => {
    const project = copyOf('project');
    const saved = project.read('ci/accepted.json');
    const { status, stdout } = project.run('check');
    expect(stdout).toContain(`Left out: ${JSON.parse(saved).findings.length} findings that ci/accepted.json accepts`);
    expect(status).toBe(0);
    project.run('check', '--update-baseline');
    expect(project.read('ci/accepted.json')).toBe(saved);
  });

  test('the journal undoes half a fix', () => {
    const project = interrupted();
    expect(project.run('fix', '--rule', 'dead-default').stderr).toContain('put 2 files back');
    expect(project.snapshot()).toEqual(copyOf('before-fix').snapshot());
  });

  test('the journal finishes a fix that the user has built on', () => {
    const project = interrupted();
    fs.appendFileSync(project.path('A.scala'), '// my edit\n');
    expect(project.run('fix', '--rule', 'dead-default').stderr).toContain('Finished a `fix`');
    expect(project.read('sub/C.scala')).toContain('DummyImplicit');
  });
});
