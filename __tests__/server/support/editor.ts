// An editor that talks to the built server over its standard input and output.
import { spawn } from 'node:child_process';
import fs from 'node:fs';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { TextDocument } from 'vscode-languageserver-textdocument';
import {
  type CancellationToken,
  type ClientCapabilities,
  type CodeAction,
  type CodeActionContext,
  type Diagnostic,
  type InitializeResult,
  type TextDocumentEdit,
  type TextEdit,
  type WorkspaceEdit,
  createMessageConnection,
} from 'vscode-languageserver/node';
import { BIN, ENV, type Project } from '../../cli/support/project';

/** Resolves lazily, shows disabled actions and checks versions, but has its diagnostics pushed. */
const MODERN: ClientCapabilities = {
  textDocument: {
    publishDiagnostics: { relatedInformation: true, codeDescriptionSupport: true },
    codeAction: { dataSupport: true, disabledSupport: true, resolveSupport: { properties: ['edit'] } },
  },
  workspace: {
    workspaceEdit: { documentChanges: true },
    workspaceFolders: true,
    didChangeWatchedFiles: { dynamicRegistration: true },
  },
};
export const PULLING: ClientCapabilities = {
  textDocument: { ...MODERN.textDocument, diagnostic: {} },
  workspace: { ...MODERN.workspace, diagnostics: { refreshSupport: true } },
};
export const PLAIN: ClientCapabilities = {};

export const SBT = { 'build.sbt': 'scalaVersion := "2.13.16"\n' };
const PATIENCE_MS = 30_000;

const running: Editor[] = [];
afterEach(() => running.splice(0).forEach(({ child }) => child.kill()));

interface Settings {
  readonly capabilities?: ClientCapabilities;
  /** Relative to the project. By default its root. */
  readonly folders?: readonly string[];
  readonly nodeOptions?: readonly string[];
  readonly flags?: readonly string[];
}

export class Editor {
  readonly child;
  readonly connection;
  readonly exited: Promise<number | null>;
  /** All that the server has sent by itself. */
  readonly received: { method: string; params: never }[] = [];
  initialized!: InitializeResult;
  private readonly documents = new Map<string, TextDocument>();

  private constructor(
    readonly project: Project,
    { nodeOptions = [], flags = [] }: Settings,
  ) {
    this.child = spawn(process.execPath, [...nodeOptions, BIN, 'server', '--stdio', ...flags], { env: ENV });
    this.exited = new Promise((resolve) => this.child.on('exit', resolve));
    this.connection = createMessageConnection(this.child.stdout, this.child.stdin);
    this.connection.onNotification((method, params) => void this.received.push({ method, params: params as never }));
    this.connection.onRequest((method, params) => (this.received.push({ method, params: params as never }), null));
    this.connection.listen();
    running.push(this);
  }

  static async start(project: Project, settings: Settings = {}) {
    const editor = new Editor(project, settings);
    const { capabilities = MODERN, folders = ['.'] } = settings;
    const workspaceFolders = folders.map((name) => ({ name, uri: editor.uri(name) }));
    editor.initialized = await editor.request('initialize', { processId: null, capabilities, workspaceFolders });
    await editor.notify('initialized', {});
    return editor;
  }

  uri(file: string) {
    return /^\w+:/.test(file) ? file : pathToFileURL(this.project.path(file)).href;
  }

  request<Result>(method: string, params: object, token?: CancellationToken): Promise<Result> {
    return token ? this.connection.sendRequest(method, params, token) : this.connection.sendRequest(method, params);
  }

  notify(method: string, params: object) {
    return this.connection.sendNotification(method, params);
  }

  sent<Params>(method: string): Params[] {
    return this.received.filter((each) => each.method === method).map(({ params }) => params);
  }

  async until<Result>(find: () => Result | undefined | false): Promise<Result> {
    for (const start = Date.now(); Date.now() - start < PATIENCE_MS;) {
      const found = find();
      if (found) return found;
      await new Promise((resolve) => setTimeout(resolve, 5));
    }
    throw new Error(`It never came. The server sent:\n${JSON.stringify(this.received, null, 1)}`);
  }

  private document(file: string) {
    const document = this.documents.get(this.uri(file));
    if (!document) throw new Error(`${file} is not open`);
    return document;
  }

  open(file: string, text = this.project.read(file)) {
    const uri = this.uri(file);
    this.documents.set(uri, TextDocument.create(uri, 'scala', 1, text));
    return this.notify('textDocument/didOpen', { textDocument: { uri, languageId: 'scala', version: 1, text } });
  }

  close(file: string) {
    this.documents.delete(this.uri(file));
    return this.notify('textDocument/didClose', { textDocument: { uri: this.uri(file) } });
  }

  private rangeOf(file: string, part: string) {
    const document = this.document(file);
    const start = document.getText().indexOf(part);
    if (start < 0) throw new Error(`${file} has no "${part}"`);
    return { start: document.positionAt(start), end: document.positionAt(start + part.length) };
  }

  /** Types `text` over the first `part`. */
  type(file: string, part: string, text: string) {
    const document = this.document(file);
    const contentChanges = [{ range: this.rangeOf(file, part), text }];
    TextDocument.update(document, contentChanges, document.version + 1);
    const textDocument = { uri: document.uri, version: document.version };
    return this.notify('textDocument/didChange', { textDocument, contentChanges });
  }

  /** Writes a file, and says so as a watcher would. */
  changeOnDisk(file: string, text: string | undefined) {
    if (text === undefined) fs.rmSync(this.project.path(file));
    else this.project.write(file, text);
    const changes = [{ uri: this.uri(file), type: text === undefined ? 3 : 2 }];
    return this.notify('workspace/didChangeWatchedFiles', { changes });
  }

  /** All that was published for a file, oldest first. */
  publications(file: string) {
    type Publication = { uri: string; version?: number; diagnostics: Diagnostic[] };
    return this.sent<Publication>('textDocument/publishDiagnostics').filter(({ uri }) => uri === this.uri(file));
  }

  /** Those published for the file's present version. */
  diagnostics(file: string) {
    const { version } = this.document(file);
    return this.until(() => this.publications(file).findLast((each) => each.version === version)?.diagnostics);
  }

  async codes(file: string) {
    return (await this.diagnostics(file)).map(({ code }) => code);
  }

  /** Waits until the last publication has exactly these codes. */
  async comesToShow(file: string, ...codes: string[]) {
    const shown = () =>
      this.publications(file)
        .at(-1)
        ?.diagnostics.map(({ code }) => code);
    await this.until(() => shown()?.join() === codes.join());
    expect(shown()).toEqual(codes);
  }

  async pull(file: string) {
    const textDocument = { uri: this.uri(file) };
    return (await this.request<{ items: Diagnostic[] }>('textDocument/diagnostic', { textDocument })).items;
  }

  /** With the cursor at the start of `part`. */
  actions(file: string, part: string, context: Partial<CodeActionContext> = {}, token?: CancellationToken) {
    const { start } = this.rangeOf(file, part);
    const params = {
      textDocument: { uri: this.uri(file) },
      range: { start, end: start },
      context: { diagnostics: [], ...context },
    };
    return this.request<CodeAction[]>('textDocument/codeAction', params, token);
  }

  async action(file: string, part: string, title: RegExp, context: Partial<CodeActionContext> = {}) {
    const actions = await this.actions(file, part, context);
    const action = actions.find((each) => title.test(each.title));
    if (!action) throw new Error(`No action is called ${title}: ${actions.map((each) => each.title).join('; ')}`);
    return action;
  }

  resolve(action: CodeAction) {
    return this.request<CodeAction>('codeAction/resolve', action);
  }

  /** The project's files as they would be after the action's edit and saving. */
  async resultOf(action: CodeAction) {
    const { changes = {}, documentChanges = [] } = (action.edit ?? (await this.resolve(action)).edit) as WorkspaceEdit;
    const edits = [
      ...Object.entries(changes),
      ...(documentChanges as TextDocumentEdit[]).map((each) => [each.textDocument.uri, each.edits] as const),
    ];
    const files = this.project.snapshot();
    for (const [uri, inFile] of edits) {
      const file = uri.startsWith('file:') ? fileURLToPath(uri).slice(this.project.root.length + 1) : uri;
      const document = this.documents.get(uri) ?? TextDocument.create(uri, 'scala', 0, files[file]);
      files[file] = TextDocument.applyEdits(document, inFile as TextEdit[]);
    }
    return files;
  }
}
