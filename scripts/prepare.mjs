// Builds the package when npm installs or packs it.
import { execSync } from 'node:child_process';
import fs from 'node:fs';

// `npx scala-overloads` in a clone runs this script again, each time and in silence.
const isRunOfBuiltClone = process.env.npm_command === 'exec' && fs.existsSync('dist/cli.bytecode');
if (!isRunOfBuiltClone) execSync('npm run build && npm run build:types', { stdio: 'inherit' });
