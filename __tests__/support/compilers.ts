// Real Scala compilers for tests: the functions of scripts/compilers, answered by the JVMs that all test files share.
import { describeWithPrograms } from './programs';

export { compileAndDescribe, compileAndRun } from '../../scripts/compilers/client';

/** `describe` for tests that compile, which needs a JDK and Maven. */
export function describeWithCompilers(title: string, tests: () => void) {
  describeWithPrograms(['java', 'javac', 'mvn'], title, tests, 'a JDK and Maven to run the Scala compilers');
}
