import type { Source } from './source';

/** Source that cannot be worked with. It costs that file, and never the run. */
export class BadInput extends Error {
  constructor(
    reason: string,
    readonly offset: number,
    /** Absent while the text is being read, when the reader knows the file. */
    readonly source?: Source,
  ) {
    super(reason);
  }
}

/** Brackets, indentation, parents and aliases may each nest this deep. */
export const MAX_NESTING = 400;
