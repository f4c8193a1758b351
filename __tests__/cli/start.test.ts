import { execFileSync } from 'node:child_process';
import path from 'node:path';

test('the CLI starts from the bytecode that the build wrote', () => {
  const start = JSON.stringify(path.join(__dirname, '../../dist/start.js'));
  const program = `process.argv = ['node', 'cli', '--version']; console.log(require(${start}).start().cachedDataRejected)`;
  expect(execFileSync(process.execPath, ['-e', program], { encoding: 'utf8' })).toMatch(/^false$/m);
});
