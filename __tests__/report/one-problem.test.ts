import { check, fix } from '../../src';
import { Project } from '../cli/support/project';

const PAIR = '{\n  def put(codes: List[Int]): Int = 1\n  def put(names: List[String]): Int = 2\n}\n';
const FAMILY = {
  'Store.scala': `trait Store ${PAIR}`,
  'Memory.scala': `class Memory extends Store ${PAIR.replaceAll('def', 'override def')}`,
};
/** As 0.1.0 wrote it. */
const BASELINE = {
  version: 1,
  findings: [
    {
      file: 'L.scala',
      symbol: 'L.forEach',
      rule: 'erasure-clash',
      fingerprint: '31e7ba35f3906483d6f0f8f7f4e01c4d',
    },
  ],
};
const SCALA = ['--scala', '2.13'];

test('a clash that a subclass repeats is found once and fixed once', () => {
  const { findings } = check(FAMILY, { scala: '2.13' });
  expect(findings.map(({ file }) => file)).toEqual(['Store.scala']);
  expect(fix(FAMILY, { scala: '2.13' })).toMatchObject({ applied: [{}], findings: [] });
});

test('a run on the subclass alone still reports it', () => {
  expect(new Project(FAMILY).run('check', ...SCALA, 'Memory.scala').stdout).toContain('Found 1 error.');
});

test('a baseline counts it once, and accepts it in a run on either file', () => {
  const project = new Project(FAMILY);
  expect(project.run('check', ...SCALA, '--update-baseline').stderr).toContain('now accepts 1 finding.');
  expect(project.run('check', ...SCALA)).toMatchObject({
    status: 0,
    stdout: expect.stringContaining('Left out: 1 finding'),
  });
  expect(project.run('check', ...SCALA, 'Memory.scala').status).toBe(0);
});

test('a suppression in the parent covers the subclass', () => {
  const suppressed = FAMILY['Store.scala'].replace('= 2', '= 2 // scala-overloads:ignore erasure-clash');
  expect(check({ ...FAMILY, 'Store.scala': suppressed }, { scala: '2.13' }).findings).toEqual([]);
});

test('a baseline of 0.1.0 accepts a clash with a JDK method that it knew only from a parent', () => {
  const project = new Project({
    'L.scala':
      'class L extends java.util.ArrayList[String] { def forEach(c: java.util.function.Consumer[String]): Unit = () }\n',
    'scala-overloads-baseline.json': JSON.stringify(BASELINE),
  });
  expect(project.run('check', ...SCALA, '--no-baseline').status).toBe(1);
  expect(project.run('check', ...SCALA).status).toBe(0);
});

test('a reason that holds for every form is given once', () => {
  const twice = 'object Twice { def put(code: Int): Int = 1; def put(count: Int): Int = 2 }';
  const { stdout } = new Project({ 'Twice.scala': twice }).run('check', ...SCALA);
  expect(stdout.match(/no fix.*/g)).toEqual(['no fix: no call could tell the definitions apart']);
});

test('a fix lists the calls that it leaves ambiguous', () => {
  const files = { 'Store.scala': `object Store ${PAIR}object Use { Store.put(Nil) }` };
  for (const scala of ['2.13', '3'])
    expect(fix(files, { scala }).applied[0].fix.notes).toEqual([
      'these calls did not compile before, and still do not: Store.scala:5',
    ]);
});

test.each([
  ['val size: Int => Int = size(_)', true],
  ['val size: Seq[Int] = Seq(1)', false],
])('beside a method, only a function is advised away: %s', (value, isAdvised) => {
  const text = `object Sizes { ${value}; def size(index: Int): Int = index }`;
  const [{ advice }] = check({ 'Sizes.scala': text }, { scala: '2.13', rules: ['ambiguous-overload'] }).findings;
  expect(advice.includes('delete')).toBe(isAdvised);
});
