import { clash, Project } from './support/project';

const FILES = { 'A.scala': clash('A'), 'B.scala': clash('B'), 'C.scala': clash('C'), 'D.scala': clash('D') };

describe('on a terminal', () => {
  test('diff is coloured, with the changed words marked', async () => {
    const { output } = await new Project(FILES).startInTerminal(['diff', '--scala', '2.13']).ended;
    expect(output).toContain('\x1b[31m-  def add(codes');
    expect(output.split('\x1b[7m')[1].split('\x1b[27m')[0]).toContain('implicit');
  });

  test('the report is coloured, unless NO_COLOR is set', async () => {
    const project = new Project(FILES);
    expect((await project.startInTerminal(['check']).ended).output).toContain('\x1b[31merror');
    const { output } = await project.startInTerminal(['check'], { NO_COLOR: '1' }).ended;
    expect(output).toContain('error[erasure-clash]');
    expect(output.replaceAll('\x1b[K', '')).not.toContain('\x1b');
  });

  test('control characters in sources and file names are spelt out', async () => {
    const project = new Project({ 'A\x1b[2J.scala': clash().replaceAll('add', '`a\x1b]0;title\x07\x9b\u202e`') });
    for (const args of [['check'], ['diff'], ['diff', '--stat'], ['check', '--format', 'json'], ['fix']]) {
      const { output } = await project.startInTerminal(args, { NO_COLOR: '1' }).ended;
      expect(output).toContain('A\\u001b[2J.scala');
      expect(output.replaceAll('\x1b[K', '')).not.toMatch(/[^\P{Cc}\r\n]|\u202e/u);
    }
  });

  test('a run that takes a while shows progress, and clears it', async () => {
    const project = new Project(FILES);
    const first = project.startInTerminal(['fix', 'A.scala', '--verify', 'until rm go; do sleep 0.05; done']);
    await first.waitFor('Running');
    const slow = project.startInTerminal(['fix'], { NO_COLOR: '1' });
    await slow.waitFor('Waiting');
    await new Promise((resolve) => setTimeout(resolve, 600));
    project.write('go', '');
    const [{ output }] = await Promise.all([slow.ended, first.ended]);
    expect(output).toContain('\r\x1b[Kreading 0/4');
    expect(output).toContain('\r\x1b[Kfixed[');
  });
});

describe('fix --interactive', () => {
  async function answer(project, keys) {
    const { child, ended, waitFor } = project.startInTerminal(['fix', '--interactive', '--scala', '3']);
    for (const key of keys) {
      await waitFor('q quit]');
      child.stdin.write(key);
    }
    return ended;
  }

  test('accepts, skips, tries another form and quits', async () => {
    const project = new Project(FILES);
    const { status, output } = await answer(project, ['?y', 'n', 'f', 'y', 'q']);
    expect(output).toContain('(3/4) Apply dummy-implicit?');
    expect(status).toBe(1);
    expect(project.snapshot()).toEqual({
      ...FILES,
      'A.scala': expect.stringContaining('@targetName'),
      'C.scala': expect.stringContaining('DummyImplicit'),
    });
  });

  test('writes nothing after Ctrl-C', async () => {
    const project = new Project(FILES);
    expect(await answer(project, ['y', '\x03'])).toEqual({ status: 2, output: expect.stringContaining('interrupted') });
    expect(project.snapshot()).toEqual(FILES);
  });
});
