// A fault costs the request or the check that met it, and never the server.
import { setImmediate as nextTurn } from 'node:timers/promises';
import { type CancellationToken, type Connection, LSPErrorCodes, ResponseError } from 'vscode-languageserver';

export function logFault(connection: Connection, doing: string, error: unknown): void {
  connection.console.error(`Internal error while ${doing}: ${error instanceof Error ? error.stack : String(error)}`);
}

/** Lets waiting messages in, and throws if one of them has cancelled the request. */
export type Pause = () => Promise<void>;

/** A request's handler that can be cancelled wherever it pauses, and whose faults are logged. */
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
      if (!(error instanceof ResponseError)) logFault(connection, doing, error);
      throw error;
    }
  };
}
