// Drives a real Neovim that has nothing but the manual's snippet for its configuration.
import fs from 'node:fs';
import path from 'node:path';
import { codeBlocks } from '../cli/support/docs';
import { BIN, ENV, Project } from '../cli/support/project';
import { describeWithPrograms } from '../support/programs';

const PARENT = 'src/main/scala/Store.scala';
const CHILD = 'src/main/scala/memory/Memory Store.scala';
const FILES = {
  'build.sbt': 'scalaVersion := "2.13.18"\n',
  [PARENT]: `trait Store {
  def add(names: List[String]): Int
  /* 🛒 */ def add(codes: List[Int]): Int
}
`,
  [CHILD]: `class MemoryStore extends Store {
  def add(names: List[String]): Int = 1
  def add(codes: List[Int]): Int = 2
}
`,
};

/** A home folder with the snippet for the installed Neovim, and the tool on the PATH as an install leaves it. */
function setUpAsTheManualSays(): NodeJS.ProcessEnv {
  const home = new Project();
  const [current, older] = codeBlocks('editors.md', 'lua');
  const minor = Number(/^NVIM v0\.(\d+)/.exec(home.exec('nvim', ['--version']).stdout)?.[1] ?? Infinity);
  home.write('.config/nvim/init.lua', minor >= 11 ? current : older);
  fs.symlinkSync(BIN, home.path('scala-overloads'));
  return { HOME: home.root, PATH: home.root + path.delimiter + ENV.PATH };
}

describeWithPrograms(['nvim'], 'Neovim', () => {
  test('shows a clash, and its quick fix writes in two files what `fix` does', () => {
    const byCommand = new Project(FILES).commitAll();
    expect(byCommand.run('fix').status).toBe(0);
    expect(byCommand.git('diff', '--name-only').trim().split('\n')).toEqual([PARENT, CHILD]);

    const inEditor = new Project(FILES).commitAll();
    const user = `luafile ${path.join(__dirname, 'quick-fix.lua')}`;
    const { stdout } = inEditor.exec('nvim', ['--headless', PARENT, '-c', user], {
      env: { ...setUpAsTheManualSays(), FORM: 'dummy-implicit' },
    });

    expect(JSON.parse(stdout)).toEqual({
      diagnostics: [{ source: 'scala-overloads', code: 'erasure-clash', line: 3 }],
    });
    expect(inEditor.snapshot()).toEqual(byCommand.snapshot());
  });
});
