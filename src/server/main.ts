// `scala-overloads server --stdio`: connects the protocol's messages to the parts that answer them.
import {
  type Connection,
  DidChangeWatchedFilesNotification,
  DocumentDiagnosticReportKind,
  type InitializeParams,
  MessageType,
  type ServerCapabilities,
  ShowMessageNotification,
  TextDocumentSyncKind,
  TextDocuments,
  createConnection,
} from 'vscode-languageserver/node';
import { TextDocument } from 'vscode-languageserver-textdocument';
import { URI } from 'vscode-uri';
import { version } from '../../package.json';
import { realPathOf } from '../workspace/files/links';
import { ACTION_KINDS, CodeActions, SHOW_NOTES } from './actions';
import { Checker } from './checker';
import { type Client, describeClient } from './client';
import { SOURCE } from './diagnostics';
import { OpenDocuments } from './documents';
import { logInternalError } from './internal-errors';
import { Polling } from './polling';
import { handler } from './requests';
import { Workspaces } from './workspaces';

const WATCHED = [
  '**/*.{scala,sc,java,sbt,mill,gradle,kts,properties,json}',
  '**/{pom.xml,build.mill.yaml,.gitignore,.scalafmt.conf}',
];

function capabilitiesFor({ pullsDiagnostics, resolvesEdits }: Client): ServerCapabilities {
  return {
    textDocumentSync: { openClose: true, change: TextDocumentSyncKind.Incremental, save: true },
    codeActionProvider: { codeActionKinds: ACTION_KINDS, resolveProvider: resolvesEdits },
    executeCommandProvider: { commands: [SHOW_NOTES] },
    ...(pullsDiagnostics && {
      diagnosticProvider: { identifier: SOURCE, interFileDependencies: true, workspaceDiagnostics: false },
    }),
    workspace: { workspaceFolders: { supported: true, changeNotifications: true } },
  };
}

function pathsOf(folders: readonly { readonly uri: string }[]): string[] {
  return folders
    .map(({ uri }) => URI.parse(uri))
    .flatMap((uri) => (uri.scheme === 'file' ? realPathOf(uri.fsPath) : []));
}

function start(
  connection: Connection,
  { capabilities, workspaceFolders, rootUri }: InitializeParams,
): ServerCapabilities {
  const client = describeClient(capabilities);
  const show = (type: MessageType, message: string): void =>
    void connection.sendNotification(ShowMessageNotification.type, { type, message: `${SOURCE}: ${message}` });
  const documents = new OpenDocuments();
  const workspaces = new Workspaces(documents, {
    problem: (message) => show(MessageType.Error, message),
    notice: (message) => connection.console.warn(message),
  });
  workspaces.folders = pathsOf(workspaceFolders ?? (rootUri ? [{ uri: rootUri }] : []));
  const checker = new Checker(connection, client, documents, workspaces);
  const lookAtDisk = (): void => void (workspaces.lookAtDisk() && checker.checkAll());
  const polling = new Polling(lookAtDisk, client.watchesFiles);
  const actions = new CodeActions(client, documents, workspaces, checker, lookAtDisk);

  const texts = new TextDocuments(TextDocument);
  // The file may be so new that the project does not have it yet.
  texts.onDidOpen(() => (lookAtDisk(), polling.soon()));
  texts.onDidChangeContent(({ document }) => {
    documents.update(document);
    void checker.checkAll(document.uri);
  });
  texts.onDidSave(() => polling.soon());
  texts.onDidClose(({ document: { uri } }) => {
    const document = documents.get(uri);
    if (!document) return;
    documents.close(uri);
    workspaces.release(document);
    checker.close(uri);
    // It may have been saved a moment ago, and from now on the disk's text counts.
    lookAtDisk();
    void checker.checkAll();
  });
  texts.listen(connection);

  connection.onDidChangeWatchedFiles(() => polling.soon());
  connection.onInitialized(() => {
    if (client.watchesFiles) {
      const watchers = WATCHED.map((globPattern) => ({ globPattern }));
      void connection.client.register(DidChangeWatchedFilesNotification.type, { watchers });
    }
    if (!client.hasFolders) return;
    connection.workspace.onDidChangeWorkspaceFolders(({ added, removed }) => {
      const gone = pathsOf(removed);
      workspaces.folders = [...workspaces.folders.filter((folder) => !gone.includes(folder)), ...pathsOf(added)];
      void checker.checkAll();
    });
  });

  connection.languages.diagnostics.on(
    handler(connection, 'checking', ({ textDocument }) => ({
      kind: DocumentDiagnosticReportKind.Full,
      items: checker.diagnosticsOf(textDocument.uri),
    })),
  );
  connection.onCodeAction(handler(connection, 'listing actions', (asked, pause) => actions.list(asked, pause)));
  connection.onCodeActionResolve(handler(connection, 'working out an action', (action) => actions.resolve(action)));
  connection.onExecuteCommand(({ command, arguments: notes = [] }) => {
    if (command === SHOW_NOTES) show(MessageType.Warning, notes.join('; '));
    return null;
  });
  return capabilitiesFor(client);
}

/** The library ends the process when the client says so, closes the input or dies. */
export function serve(): void {
  const connection = createConnection(process.stdin, process.stdout);
  process.on('uncaughtException', (error) => logInternalError(connection, 'idle', error));
  connection.onInitialize((parameters) => ({
    capabilities: start(connection, parameters),
    serverInfo: { name: SOURCE, version },
  }));
  connection.listen();
}
