// Bundles the CLI and the API: loading yargs file by file takes as long as starting Node.
import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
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
  entryPoints: {
    start: 'src/cli/start.ts',
    cli: 'src/cli/main.ts',
    index: 'src/index.ts',
    server: 'src/server/main.ts',
  },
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

// `start` hands V8 these bytes as they are. Joining texts would copy the bundle, and one wide character double its size.
const escaped = (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;
const cli = fs.readFileSync('dist/cli.js', 'utf8').replace(/[^\0-\x7f]/g, escaped);
fs.writeFileSync('dist/cli.js', `(function (require, __filename, __dirname) {${cli}\n})`);

// The server's diagnostics link to these pages.
for (const folder of ['rules', 'forms']) fs.cpSync(`docs/${folder}`, `dist/manual/${folder}`, { recursive: true });

execFileSync(process.execPath, ['scripts/write-bytecode.js']);
