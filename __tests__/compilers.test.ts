import { spawnSync } from 'node:child_process';
import { SCALA_VERSIONS } from '../src/model/source';
import { compileAndDescribe, compileAndRun, describeWithCompilers } from './support/compilers';

const main = (body) => ({ 'Main.scala': `object Main { def main(args: Array[String]): Unit = { ${body} } }` });

describeWithCompilers('the compiler harness', () => {
  describe.each(SCALA_VERSIONS)('on Scala %s', (version) => {
    test('runs Scala and Java that use each other', async () => {
      const outcome = await compileAndRun(version, {
        ...main('println(shop.Till.total())'),
        'shop/Price.scala': 'package shop\nclass Price { def text = "5 €" }',
        'shop/Till.java':
          'package shop; public class Till { public static String total() { return new Price().text(); } }',
      });
      expect(outcome).toStrictEqual({ status: 'ran', output: '5 €\n', warnings: '' });
    });

    test('reports every error', async () => {
      const members = Array.from({ length: 120 }, (_, i) => `val v${i} = missing${i}`);
      const { status, output } = await compileAndRun(version, { 'a/A.scala': `class A {\n${members.join('\n')}\n}` });
      expect(status).toBe('rejected');
      expect(output.match(/(^| )a\/A\.scala:\d+/gm)).toHaveLength(120);
    });

    test('warns of unused, deprecated and gated code, and needs no Main', async () => {
      const { status, warnings } = await compileAndRun(version, {
        'A.scala': `import scala.util.Try
          object A { @deprecated("stale", "1") def old = 1 }
          object B { def f(x: { def g: Int }): Int = A.old; implicit def length(s: String): Int = s.length }`,
      });
      expect(status).toBe('ran');
      expect(warnings).toMatch(/unused import/i);
      expect(warnings).toContain('stale');
      expect(warnings).toContain('implicitConversions');
    });

    test('describes methods as the JVM sees them', async () => {
      const { classes } = await compileAndDescribe(version, {
        'A.scala': 'package p\nclass A(n: Int) extends Comparable[A] { def compareTo(that: A): Int = n }',
      });
      expect(classes).toEqual({
        'p.A': [
          { name: '<init>', descriptor: '(I)V', isStatic: false, isBridge: false },
          { name: 'compareTo', descriptor: '(Ljava/lang/Object;)I', isStatic: false, isBridge: true },
          { name: 'compareTo', descriptor: '(Lp/A;)I', isStatic: false, isBridge: false },
        ],
      });
    });
  });

  test('gives each of several requests its own answer', async () => {
    const bodies = ['print(1)', 'print(2); sys.error("no")', 'print(3)'];
    const outcomes = await Promise.all(bodies.map((body) => compileAndRun('2.13', main(body))));
    expect(outcomes.map(({ status, output }) => [status, output])).toEqual([
      ['ran', '1'],
      ['threw', '2java.lang.RuntimeException: no\n'],
      ['ran', '3'],
    ]);
  });

  test('rejects bad Java', async () => {
    const outcome = await compileAndRun('2.13', { 'A.java': 'class A { int f() { return ""; } }' });
    expect(outcome).toMatchObject({ status: 'rejected', output: expect.stringMatching(/^A\.java:1/) });
  });

  test('refuses sources that it cannot compile as given', async () => {
    await expect(compileAndRun('2.13', { 'A.txt': '' })).rejects.toThrow('no .scala or .java file');
    await expect(compileAndRun('2.13', { '../A.scala': '' })).rejects.toThrow('must not leave its folder');
  });

  test('outlives a Main that ends its JVM', async () => {
    await expect(compileAndRun('2.12', main('sys.exit(3)'))).rejects.toThrow('ended with status 3');
    expect((await compileAndRun('2.12', main('print(1)'))).output).toBe('1');
  });
});

describe('without Java and Maven', () => {
  const runJest = (CI) =>
    spawnSync(process.execPath, [require.resolve('jest/bin/jest'), '-i', __filename, '-t', '^the compiler harness'], {
      env: { ...process.env, PATH: '', CI },
      encoding: 'utf8',
    });

  test('tests that compile are skipped aloud', () => {
    const { status, stderr } = runJest('');
    expect(stderr).toContain('SKIPPED "the compiler harness": it needs a JDK and Maven');
    expect(status).toBe(0);
  });

  test('they fail in CI', () => {
    const { status, stderr } = runJest('true');
    expect(stderr).toContain('CI must not skip "the compiler harness"');
    expect(status).toBe(1);
  });
});
