// Builds the package when npm installs or packs it.
import { execSync } from 'node:child_process';
import fs from 'node:fs';

/** A global install hands its settings down, and they would send the build's tools to the global folder too. */
const INSTALL_SETTING = /^npm_config_(?:global|location|prefix|omit|production|only|install_links|dry_run)$/i;
const env = Object.fromEntries(Object.entries(process.env).filter(([name]) => !INSTALL_SETTING.test(name)));

/** `npm pack` prints the tarball's name on stdout, and programs such as pre-commit take all that is there for it. */
const run = (command) => execSync(command, { env, stdio: ['ignore', 2, 2] });

// `npx scala-overloads` in a clone runs this script again, each time and in silence.
const isRunOfBuiltClone = process.env.npm_command === 'exec' && fs.existsSync('dist/cli.bytecode');
if (!isRunOfBuiltClone) {
  // npm leaves out the development dependencies when it installs from git globally, or with `--omit=dev`.
  const hasBuildTools = ['esbuild', 'typescript'].every((tool) => fs.existsSync(`node_modules/${tool}`));
  if (!hasBuildTools) run('npm install --global=false --include=dev --ignore-scripts --no-save --no-audit --no-fund');
  run('npm run build && npm run build:types');
}
