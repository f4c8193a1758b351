// Bundles the CLI and the API: loading yargs file by file takes as long as starting Node.
import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { build } from 'esbuild';

/** yargs needs these only to lay out its help, and their Unicode tables take longer to load than Node takes to start. */
const helpLayoutOnDemand = {
  name: 'help-layout-on-demand',
  setup(bundler) {
    bundler.onResolve({ filter: /^(cliui|string-width)$/ }, async ({ path: name, kind, importer, resolveDir }) => {
      if (!/yargs.lib.platform-shims/.test(importer)) return undefined;
      return { path: (await bundler.resolve(name, { kind, resolveDir })).path, namespace: 'on-demand' };
    });
    bundler.onLoad({ filter: /./, namespace: 'on-demand' }, ({ path: file }) => ({
      contents: `export default (...args) => require(${JSON.stringify(file)}).default(...args);`,
      resolveDir: '.',
    }));
  },
};

fs.rmSync('dist/cli.bytecode', { force: true });

await build({
  entryPoints: { start: 'src/cli/start.ts', cli: 'src/cli/main.ts', index: 'src/index.ts' },
  outdir: 'dist',
  bundle: true,
  platform: 'node',
  target: 'node20',
  format: 'cjs',
  external: ['tree-sitter', 'tree-sitter-scala'],
  // A script that is compiled from bytecode has no `import()`.
  supported: { 'dynamic-import': false },
  define: { 'import.meta.url': 'bundleUrl' },
  banner: { js: `'use strict';const bundleUrl = require('node:url').pathToFileURL(__filename).href;` },
  plugins: [helpLayoutOnDemand],
  // Less text to read at each start. Names stay, for stack traces and profiles.
  minifyWhitespace: !process.env.READABLE,
  logLevel: 'warning',
});

/** Only code that runs gets bytecode, so the sample has a build like those of large projects. */
const SAMPLE_BUILD = `
val versions = Seq("2.13.18")
val common = Seq(crossScalaVersions := versions, scalaVersion := versions.head)
def module(name: String): Project = Project(id = name, base = file(s"$name")).settings(common)
lazy val root = module(".")
`;

// On a copy: with this repository around it, the run would be a large one, whose V8 flags spoil the bytecode.
const sample = fs.mkdtempSync(path.join(os.tmpdir(), 'scala-overloads-build-'));
try {
  fs.cpSync('examples', sample, { recursive: true });
  fs.mkdirSync(path.join(sample, '.git'));
  fs.appendFileSync(path.join(sample, 'build.sbt'), SAMPLE_BUILD);
  fs.writeFileSync(path.join(sample, '.gitignore'), '*.log\n');
  execFileSync(process.execPath, [path.resolve('scripts/write-bytecode.js'), 'diff'], { cwd: sample, stdio: 'pipe' });
} finally {
  fs.rmSync(sample, { recursive: true });
}
