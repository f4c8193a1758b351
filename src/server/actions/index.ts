// The two requests about code actions: listing them, and resolving one.
import {
  type CodeAction,
  CodeActionKind,
  type CodeActionParams,
  CodeActionTriggerKind,
  LSPErrorCodes,
  ResponseError,
  type WorkspaceEdit,
} from 'vscode-languageserver';
import { groupBy } from '../../model/collections';
import { Decline, type Edit } from '../../model/fix';
import type { SourceFile } from '../../model/outline';
import type { Checker } from '../checker';
import type { Client } from '../client';
import { toDiagnostic } from '../diagnostics';
import type { OpenDocument, OpenDocuments } from '../documents';
import type { Pause } from '../requests';
import { rangeOf, uriOf } from '../places';
import type { Snapshot } from '../snapshot';
import type { Workspaces } from '../workspaces';
import { type Candidate, conversions, fixAll, isAt, quickFixes, suppressions } from './candidates';
import { FIX_ALL, NOTHING_TO_FIX, type Plan } from './plan';
import { workOut } from './work-out';

export const ACTION_KINDS = [CodeActionKind.QuickFix, FIX_ALL, CodeActionKind.RefactorRewrite];
/** The client runs it after an edit, with the fix's notes as arguments. */
export const SHOW_NOTES = 'scala-overloads.showNotes';

/** What an action carries until it is resolved. */
interface Ticket {
  readonly uri: string;
  readonly version: number;
  readonly plan: Plan;
}

/** A document, and the project that it was part of when a request began. */
interface Subject {
  readonly document: OpenDocument;
  readonly snapshot: Snapshot;
  readonly file: SourceFile;
}

const outdated = (): ResponseError =>
  new ResponseError(LSPErrorCodes.ContentModified, 'The code has changed since this action was offered');

export class CodeActions {
  constructor(
    private readonly client: Client,
    private readonly documents: OpenDocuments,
    private readonly workspaces: Workspaces,
    private readonly checker: Checker,
    /** A file that is not open has no version to guard its edits, so the disk is looked at before any is worked out. */
    private readonly lookAtDisk: () => void,
  ) {}

  async list(parameters: CodeActionParams, pause: Pause): Promise<CodeAction[]> {
    const { resolvesEdits, showsDisabled } = this.client;
    if (!resolvesEdits) this.lookAtDisk();
    const subject = this.subjectAt(parameters.textDocument.uri);
    if (!subject) return [];
    const actions: CodeAction[] = [];
    for (const candidate of await this.candidates(subject, parameters, pause)) {
      const action = this.toAction(subject, candidate);
      if (action.disabled || resolvesEdits) actions.push(action);
      else {
        await pause();
        actions.push(this.withEdit(subject, candidate.plan, action));
      }
    }
    if (!resolvesEdits && !this.isCurrent(subject)) throw outdated();
    return actions.filter(({ disabled }) => showsDisabled || !disabled);
  }

  resolve(action: CodeAction): CodeAction {
    const ticket = action.data as Ticket | undefined;
    if (!ticket || action.disabled) return action;
    this.lookAtDisk();
    const subject = this.subjectAt(ticket.uri);
    if (subject?.document.version !== ticket.version) throw outdated();
    const resolved = this.withEdit(subject, ticket.plan, action);
    // Fixing all runs on saving, where having nothing to do is no failure.
    if (!resolved.disabled || ticket.plan.type === 'fixAll') return resolved;
    throw new ResponseError(LSPErrorCodes.RequestFailed, `Not done: ${resolved.disabled.reason}`);
  }

  private subjectAt(uri: string): Subject | undefined {
    const document = this.documents.get(uri);
    const snapshot = document && this.workspaces.snapshotFor(document);
    const file = snapshot?.fileOf(uri);
    return document && snapshot && file && { document, snapshot, file };
  }

  private isCurrent({ document, snapshot }: Subject): boolean {
    return this.documents.get(document.uri) === document && this.workspaces.snapshotFor(document) === snapshot;
  }

  private async candidates(subject: Subject, { range, context }: CodeActionParams, pause: Pause): Promise<Candidate[]> {
    const { document, snapshot, file } = subject;
    const wants = (kind: string): boolean =>
      context.only?.some((only) => only === '' || kind === only || kind.startsWith(`${only}.`)) ?? true;
    const issues = this.checker.issuesIn(snapshot, document.uri);
    const here = issues.filter((issue) => isAt(issue, range));
    const candidates: Candidate[] = [];
    for (const issue of wants(CodeActionKind.QuickFix) ? here : []) {
      await pause();
      candidates.push(...quickFixes(snapshot, issue), ...suppressions(issue));
    }
    // Some clients ask at every move of the cursor. Only when the user asks is a refactoring tried, for its reason.
    const isInvoked = context.triggerKind !== CodeActionTriggerKind.Automatic;
    const refactorings = wants(CodeActionKind.RefactorRewrite) ? conversions(snapshot, file, range, isInvoked) : [];
    for (const refactoring of refactorings) {
      candidates.push(refactoring);
      await pause();
    }
    const errors = issues.filter(({ finding }) => finding.level === 'error');
    const hasError = errors.some((error) => context.only !== undefined || here.includes(error));
    if (wants(FIX_ALL) && hasError) candidates.push(fixAll(snapshot, errors));
    return candidates;
  }

  private toAction({ document, snapshot }: Subject, candidate: Candidate): CodeAction {
    const { title, kind, plan, issue, isPreferred, refusal } = candidate;
    const data: Ticket = { uri: document.uri, version: document.version, plan };
    const diagnostics = issue && [toDiagnostic(snapshot, issue, this.client)];
    if (refusal !== undefined) return { title, kind, diagnostics, disabled: { reason: refusal } };
    return { title, kind, diagnostics, isPreferred, data };
  }

  private withEdit({ snapshot, file }: Subject, plan: Plan, action: CodeAction): CodeAction {
    const { title, kind, diagnostics, isPreferred } = action;
    try {
      const { edits, notes } = workOut(snapshot, file, plan);
      if (edits.length === 0) throw new Decline(NOTHING_TO_FIX);
      const command = notes.length > 0 ? { title, command: SHOW_NOTES, arguments: [...new Set(notes)] } : undefined;
      return { title, kind, diagnostics, isPreferred, edit: this.toWorkspaceEdit(snapshot, edits), command };
    } catch (error) {
      if (!(error instanceof Decline)) throw error;
      return { title, kind, diagnostics, disabled: { reason: error.message } };
    }
  }

  private toWorkspaceEdit(snapshot: Snapshot, edits: readonly Edit[]): WorkspaceEdit {
    const documentChanges = [...groupBy(edits, ({ file }) => file)].map(([file, inFile]) => ({
      textDocument: { uri: uriOf(snapshot, file), version: snapshot.documentAt(file.source.path)?.version ?? null },
      edits: inFile.map((edit) => ({ range: rangeOf(file, edit), newText: edit.text })),
    }));
    if (this.client.checksVersions) return { documentChanges };
    return { changes: Object.fromEntries(documentChanges.map((each) => [each.textDocument.uri, each.edits])) };
  }
}
