// Files as people save them give the same findings, and are written back as they were saved.
import fs from 'node:fs';
import { clash, Project } from './support/project';

const SOURCE = `package shop\n\n// Café\n${clash()}`;
const utf8 = (text) => Buffer.from(text);
const crlf = (text) => text.replaceAll('\n', '\r\n');

const PATCHABLE = {
  CRLF: (text) => utf8(crlf(text)),
  'lone CR': (text) => utf8(text.replaceAll('\n', '\r')),
  'mixed line ends': (text) => utf8(text.replace(/\}\n$/, '}\r\n').replace('Store {\n', 'Store {\r\n')),
  'a byte-order mark': (text) => utf8(`\ufeff${text}`),
  'Latin-1': (text) => Buffer.from(text, 'latin1'),
  tabs: (text) => utf8(text.replace(/^ {2}/gm, '\t')),
  'an indent of five': (text) => utf8(text.replace(/^ {2}/gm, '     ')),
  'no final newline': (text) => utf8(text.trimEnd()),
  emoji: (text) => utf8(text.replace('Café', '🎉🎉')),
};
const WIDE = {
  'UTF-16LE': (text) => Buffer.from(`\ufeff${crlf(text)}`, 'utf16le'),
  'UTF-16BE': (text) => Buffer.from(`\ufeff${text}`, 'utf16le').swap16(),
};

describe.each(['2.13', '3'])('Scala %s', (scala) => {
  const file = 'my café/Größe 1.scala';
  let expected;
  beforeAll(() => {
    const plain = new Project({ [file]: SOURCE });
    const [{ rule, line, message, fingerprint }] = plain.json('check', '--scala', scala).findings;
    plain.run('fix', '--scala', scala);
    expected = { findings: [{ file, rule, line, message, fingerprint }], text: plain.read(file) };
    expect(expected.text).not.toBe(SOURCE);
  });

  test.each(Object.entries({ ...PATCHABLE, ...WIDE }))('check and fix with %s', (_, save) => {
    const project = new Project({ [file]: save(SOURCE) });
    expect(project.json('check', '--scala', scala).findings).toMatchObject(expected.findings);
    expect(project.run('fix', '--scala', scala).status).toBe(0);
    expect(project.bytes(file).toString('latin1')).toBe(save(expected.text).toString('latin1'));
  });

  test.each(Object.entries(PATCHABLE))('a patch with %s', (_, save) => {
    const project = new Project({ [file]: save(SOURCE) });
    const input = project.run('diff', '--scala', scala).stdoutBytes;
    expect(project.exec('git', ['apply'], { input }).status).toBe(0);
    expect(project.bytes(file).toString('latin1')).toBe(save(expected.text).toString('latin1'));
  });
});

test('a patch leaves out UTF-16 and any fix that reaches into it, and says that only fix can', () => {
  const members = '{\n  def add(a: List[String]): Int = 1\n  def add(b: List[Int]): Int = 2\n}\n';
  const project = new Project({
    'A.scala': clash(),
    'Parent.scala': `class Parent ${members}`,
    'Wide.scala': WIDE['UTF-16LE'](`class Wide extends Parent ${members.replaceAll('def', 'override def')}`),
  });
  const { status, stdout, stderr } = project.run('diff');
  expect(status).toBe(0);
  expect(stdout.match(/^--- .*/gm)).toEqual(['--- a/A.scala']);
  expect(stderr).toContain('Wide.scala is UTF-16, which a patch cannot hold: only `fix` can');
});

test('a fix that a Latin-1 file cannot hold is made in no file', () => {
  const project = new Project({
    'A.scala': clash(),
    'Parent.scala': 'trait Parent { def f(λ: Int, b: String): Int }',
    'Latin.scala': Buffer.from('class Café extends Parent { def f(b: Int, c: String): Int = b }', 'latin1'),
    'Caller.scala': 'object Caller { val n: Int = new Café().f(b = 1, c = "") }',
  });
  const { status, stdout, stderr } = project.run(
    'fix',
    '--rule',
    'erasure-clash,reordered-override',
    '--format',
    'json',
  );
  expect([status, JSON.parse(stdout).changedFiles]).toEqual([2, ['A.scala']]);
  expect(stderr).toContain('skipped file Latin.scala: its fix has characters that Latin-1 lacks');
});

describe('a file that cannot be read costs only itself', () => {
  test.each([
    ['binary data', () => Buffer.from([0x50, 0x4b, 3, 4, 0, 0, 0xff, 0xfe])],
    ['limit of 16 MB', () => Buffer.alloc(16 * 1024 * 1024 + 1, '\n')],
    ['comment', () => 'object Bad { /* never closed'],
    ['conflict', () => '<<<<<<< HEAD\nobject A\n=======\nobject B\n>>>>>>> other\n'],
  ])('%s', (cause, content) => {
    const project = new Project({ '.git/HEAD': '', 'Bad.scala': content(), 'Good.scala': clash() });
    expect(project.json('check').skipped).toMatchObject([{ file: 'Bad.scala', scope: 'file' }]);
    expect(project.run('check', 'Good.scala')).toMatchObject({ status: 1, stderr: '' });
    expect(project.run('check', '--exclude', 'Bad.scala')).toMatchObject({ status: 1, stderr: '' });

    const { status, stderr } = project.run('fix');
    expect(status).toBe(2);
    expect(stderr).toMatch(new RegExp(`^skipped file Bad.scala.*${cause}.*\n$`));
    expect(project.read('Good.scala')).toContain('DummyImplicit');
    expect(project.bytes('Bad.scala').equals(Buffer.from(content()))).toBe(true);
  });

  test('a named pipe is not waited for', () => {
    const project = new Project({ 'Good.scala': clash() });
    project.exec('mkfifo', ['Pipe.scala']);
    expect(project.run('check').status).toBe(1);
    expect(project.run('check', 'Pipe.scala').status).toBe(2);
    expect(fs.statSync(project.path('Pipe.scala')).isFIFO()).toBe(true);
  });
});
