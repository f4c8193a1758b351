// Handlers of requests, which the client can cancel.
import { setImmediate as nextTurn } from 'node:timers/promises';
import { type CancellationToken, type Connection, LSPErrorCodes, ResponseError } from 'vscode-languageserver';
import { logInternalError } from './internal-errors';

/** Lets waiting messages in, and throws if one of them has cancelled the request. */
export type Pause = () => Promise<void>;

/** A request's handler that can be cancelled wherever it pauses, and whose internal errors are logged. */
export function handler<Parameters, Result>(
  connection: Connection,
  doing: string,
  handle: (parameters: Parameters, pause: Pause) => Result | Promise<Result>,
): (parameters: Parameters, token: CancellationToken) => Promise<Result> {
  return async (parameters, token) => {
    const pause: Pause = async () => {
      // One turn reads the input, and the library takes another to hand a message on.
      await nextTurn();
      await nextTurn();
      if (token.isCancellationRequested) throw new ResponseError(LSPErrorCodes.RequestCancelled, 'Cancelled');
    };
    try {
      await pause();
      return await handle(parameters, pause);
    } catch (error) {
      if (!(error instanceof ResponseError)) logInternalError(connection, doing, error);
      throw error;
    }
  };
}
