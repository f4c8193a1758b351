import { errorsIn } from '../../src/fix/blame/build-errors';
import { sourceFinder } from '../../src/fix/blame/printed-paths';
import { UNKNOWN_VERSION } from '../../src/model/source';

const FILE = '/my work/src/A b.scala';
const CODE = ['  val n = f(1)', '            ^'];
const MESSAGE = ['type mismatch;', 'found : Int'];
const BOX = [
  `-- [E007] Type Mismatch Error: ${FILE}:3:12 ------`,
  `3 |${CODE[0]}`,
  `  |${CODE[1]}`,
  ...MESSAGE.map((line) => `  |            ${line}`),
  '  |',
  '  | longer explanation available when compiling with `-explain`',
];
const tagged = (tag: string, lines: string[]) => lines.map((line) => `${tag} ${line}`);
const SBT = [`${FILE}:3:13: type mismatch;`, ' found   : Int', ...CODE, 'one error found'];

test.each([
  ['scalac 2', [`${FILE}:3: error: type mismatch;`, ' found   : Int', ...CODE, '1 error']],
  ['Scala 3', [...BOX, '1 error found']],
  ['Scala 3 in colour', BOX.map((line) => `\x1b[31m${line.replace('|', '|\x1b[0m')}\x1b[0m`)],
  ['sbt', ['[info] compiling 2 Scala sources', ...tagged('[error]', SBT)]],
  ['sbt in colour, on Windows', tagged('\x1b[0J\x1b[0m[\x1b[31merror\x1b[0m]', SBT).map((line) => `${line}\r`)],
  ['sbt with Scala 3', tagged('[error]', BOX)],
  ['Mill with task numbers', tagged('[57] [error]', SBT)],
  ['Mill with the message last', tagged('57]', [`[error] ${FILE}:3:13`, ...CODE, ...MESSAGE, '', 'done'])],
  ['Maven', [`[ERROR] ${FILE}:3:13: type mismatch;`, ' found   : Int', '[INFO] BUILD FAILURE']],
  [
    'Maven with scalac',
    [`[ERROR] ${FILE}:3: error: type mismatch;`, ...tagged('[ERROR]', [' found   : Int', ...CODE])],
  ],
  ['Gradle', [`[Error] ${FILE}:3:13: type mismatch;`, ' found   : Int', 'one error found', '', 'FAILURE: Build']],
  ['Scala CLI', [...tagged('[error]', [`${FILE}:3:13`, ...MESSAGE, ...CODE]), 'Error compiling project']],
])('reads %s', (_, lines) => {
  const code = lines.some((line) => line.includes('val n')) ? CODE[0] : undefined;
  expect(errorsIn(lines.join('\n'))).toEqual([{ path: FILE, line: 3, column: 13, message: MESSAGE, code }]);
});

const WARNINGS = [
  'A.scala:1: warning: old',
  '[warn] A.scala:2:1: old',
  '[WARNING] A.scala:3: old',
  '[Warn] A.scala:4:1: old',
  '-- Deprecation Warning: A.scala:5:0 ---',
];

test('warnings and stack traces are no errors', () => {
  expect(errorsIn([...WARNINGS, '[error] \tat Main$.main(A.scala:7)', '[info] A.scala:8: fine'].join('\n'))).toEqual(
    [],
  );
});

test('warnings count where they are fatal', () => {
  const output = [...WARNINGS, 'error: No warnings can be incurred under -Werror.'].join('\n');
  expect(errorsIn(output).map(({ line }) => line)).toEqual([1, 2, 3, 4, 5]);
});

test.each([
  ['/repo/core/src/A.scala', 'core/src/A.scala'],
  ['./src/A.scala', 'core/src/A.scala'],
  ['../web/src/A.scala', 'web/src/A.scala'],
  ['/container/web/src/A.scala', 'web/src/A.scala'],
  ['C:\\repo\\web\\src\\A.scala', 'web/src/A.scala'],
  ['12:00:01 build: web/src/A.scala', 'web/src/A.scala'],
  ['file:///repo/web/src/My%20B.scala', 'web/src/My B.scala'],
  ['src/My B.scala', 'web/src/My B.scala'],
  ['A.scala', undefined],
  ['/repo/target/A.scala', undefined],
])('seen from core, %s is %s', (printed, expected) => {
  const sources = ['core/src/A.scala', 'web/src/A.scala', 'web/src/My B.scala'].map((projectPath) => {
    const path = projectPath.startsWith('core/') ? projectPath.slice('core/'.length) : `../${projectPath}`;
    return { path, projectPath, text: '', scala: UNKNOWN_VERSION, selected: true };
  });
  expect(sourceFinder(sources, '/repo/core')(printed)?.projectPath).toBe(expected);
});
