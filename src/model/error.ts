/** A failure that is the user's to mend. Its message names the cause and is shown without a stack trace. */
export class ScalaOverloadsError extends Error {
  override readonly name = 'ScalaOverloadsError';
}
