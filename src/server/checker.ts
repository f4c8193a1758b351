// Keeps the diagnostics of the open documents up to date, for clients that pull them and for those that do not.
import { setImmediate as nextTurn, setTimeout as after } from 'node:timers/promises';
import type { Connection, Diagnostic } from 'vscode-languageserver';
import type { Issue } from '../fix/analysis';
import type { Client } from './client';
import { identityOf, trustedIssues } from './half-typed/safeguards';
import { toDiagnostic } from './diagnostics';
import type { OpenDocument, OpenDocuments } from './documents';
import { logInternalError } from './internal-errors';
import type { Snapshot } from './snapshot';
import type { Workspaces } from './workspaces';

/** Long enough for the changes that piled up during the last check to arrive, so that only the newest is checked. */
const SETTLING_MS = 2;

interface Shown {
  readonly version: number;
  readonly identities: ReadonlySet<string>;
  readonly json: string;
}

export class Checker {
  private readonly shown = new Map<string, Shown>();
  private round = 0;

  constructor(
    private readonly connection: Connection,
    private readonly client: Client,
    private readonly documents: OpenDocuments,
    private readonly workspaces: Workspaces,
  ) {}

  issuesIn(snapshot: Snapshot, uri: string): readonly Issue[] {
    const shown = this.shown.get(uri)?.identities ?? new Set();
    return trustedIssues(snapshot, uri, uri === this.documents.edited, shown);
  }

  /** The answer to a pull. */
  diagnosticsOf(uri: string): Diagnostic[] {
    const document = this.documents.get(uri);
    return document ? this.check(document) : [];
  }

  /** Checks every open document soon, `first` before the others. A later call takes over from this one. */
  async checkAll(first?: string): Promise<void> {
    const round = ++this.round;
    await after(SETTLING_MS);
    const documents = this.documents.all.sort((a, b) => Number(b.uri === first) - Number(a.uri === first));
    for (const document of documents) {
      if (round !== this.round) return;
      try {
        this.update(document);
      } catch (error) {
        logInternalError(this.connection, `checking ${document.uri}`, error);
      }
      await nextTurn();
    }
  }

  close(uri: string): void {
    if (this.shown.delete(uri) && !this.client.pullsDiagnostics) this.send({ uri, diagnostics: [] });
  }

  private update(document: OpenDocument): void {
    const { uri, version } = document;
    const before = this.shown.get(uri);
    const isCurrent = before?.version === version;
    // A client that pulls asks for a new version by itself.
    if (this.client.pullsDiagnostics && !isCurrent) return;
    const diagnostics = this.check(document);
    if (isCurrent && before.json === this.shown.get(uri)?.json) return;
    if (!this.client.pullsDiagnostics) return this.send({ uri, version, diagnostics });
    this.connection.languages.diagnostics
      .refresh()
      .catch((error) => logInternalError(this.connection, 'refreshing', error));
  }

  private check(document: OpenDocument): Diagnostic[] {
    const { uri, version } = document;
    const snapshot = this.workspaces.snapshotFor(document);
    const issues = snapshot ? this.issuesIn(snapshot, uri) : [];
    const diagnostics = snapshot ? issues.map((issue) => toDiagnostic(snapshot, issue, this.client)) : [];
    diagnostics.sort(
      ({ range: a }, { range: b }) => a.start.line - b.start.line || a.start.character - b.start.character,
    );
    this.shown.set(uri, { version, identities: new Set(issues.map(identityOf)), json: JSON.stringify(diagnostics) });
    return diagnostics;
  }

  private send(parameters: Parameters<Connection['sendDiagnostics']>[0]): void {
    this.connection
      .sendDiagnostics(parameters)
      .catch((error) => logInternalError(this.connection, 'publishing', error));
  }
}
