// An internal error costs the request or the check that met it, and never the server.
import type { Connection } from 'vscode-languageserver';

export function logInternalError(connection: Connection, doing: string, error: unknown): void {
  connection.console.error(`Internal error while ${doing}: ${error instanceof Error ? error.stack : String(error)}`);
}
