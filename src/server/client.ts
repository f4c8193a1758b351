import type { ClientCapabilities } from 'vscode-languageserver';

/** What the editor can do, as far as it changes what we send. */
export interface Client {
  /** One that pulls but cannot be told to pull again would miss what a change does to other files, so it gets them pushed. */
  readonly pullsDiagnostics: boolean;
  readonly linksCodes: boolean;
  readonly showsRelatedPlaces: boolean;
  readonly resolvesEdits: boolean;
  readonly showsDisabled: boolean;
  readonly checksVersions: boolean;
  readonly watchesFiles: boolean;
  readonly hasFolders: boolean;
}

export function describeClient({ textDocument, workspace }: ClientCapabilities): Client {
  const { codeAction, diagnostic, publishDiagnostics } = textDocument ?? {};
  return {
    pullsDiagnostics: diagnostic !== undefined && workspace?.diagnostics?.refreshSupport === true,
    linksCodes: Boolean(publishDiagnostics?.codeDescriptionSupport ?? diagnostic?.codeDescriptionSupport),
    showsRelatedPlaces: Boolean(publishDiagnostics?.relatedInformation ?? diagnostic?.relatedInformation),
    resolvesEdits: Boolean(codeAction?.dataSupport && codeAction.resolveSupport?.properties.includes('edit')),
    showsDisabled: codeAction?.disabledSupport === true,
    checksVersions: workspace?.workspaceEdit?.documentChanges === true,
    watchesFiles: workspace?.didChangeWatchedFiles?.dynamicRegistration === true,
    hasFolders: workspace?.workspaceFolders === true,
  };
}
