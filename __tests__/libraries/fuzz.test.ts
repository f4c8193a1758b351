import { compiledFilesIn, usualJars } from '../../scripts/fuzz/compiled-files';
import { LIBRARY_FUZZERS } from '../../scripts/fuzz/library-properties';
import { describeWithPrograms } from '../support/programs';

describeWithPrograms(['java', 'mvn'], 'with damaged files of real libraries', () => {
  let files;
  beforeAll(async () => {
    files = compiledFilesIn(await usualJars());
  });

  test.each(Object.keys(LIBRARY_FUZZERS))('the %s gives a stub that can be skimmed, or throws Unreadable', (name) => {
    const { read, unreadable } = LIBRARY_FUZZERS[name](files, { seed: 1, numRuns: 400 });
    // Damage that is always noticed, or never, would test little.
    expect(read).toBeGreaterThan(20);
    expect(unreadable).toBeGreaterThan(20);
  });
});
