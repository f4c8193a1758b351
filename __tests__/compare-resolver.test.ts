import { compareResolver, describeComparison } from '../scripts/compare-resolver/compare';
import { drawSets } from '../scripts/compare-resolver/draw';
import { SCALA_VERSIONS } from '../src/model/source';
import { compileAndRun, describeWithCompilers } from './support/compilers';

const CALLS = 500;
const LEAST_RIGHT = 0.85;

describeWithCompilers('the resolver, on drawn calls that need not compile', () => {
  test.each(SCALA_VERSIONS)('agrees with Scala %s', async (version) => {
    const comparisons = await compareResolver(compileAndRun, version, drawSets(3, CALLS));
    const withStatus = (wanted) => comparisons.filter(({ status }) => status === wanted);
    expect(withStatus('wrong').map(describeComparison)).toEqual([]);
    expect(withStatus('right').length).toBeGreaterThan(LEAST_RIGHT * CALLS);
    expect(new Set(withStatus('right').map(({ theirs }) => theirs.kind))).toEqual(
      new Set(['chosen', 'misplaced', 'rejected']),
    );
  });
});
