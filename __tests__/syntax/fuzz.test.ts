import { FUZZERS } from '../../scripts/fuzz/properties';

test.each(Object.keys(FUZZERS))('the %s throws only BadInput, and its spans nest', (name) => {
  expect(() => FUZZERS[name]?.({ seed: 1, numRuns: 1500 })).not.toThrow();
});
