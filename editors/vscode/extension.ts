// Starts the server that is packed with the extension. All that the user sees comes from there.
import { commands, type ExtensionContext } from 'vscode';
import { type Executable, LanguageClient } from 'vscode-languageclient/node';

const NAME = 'scala-overloads';

let client: LanguageClient | undefined;

function packedServer(context: ExtensionContext): Executable {
  return {
    // VS Code's own runtime, so that the user needs no Node. On a desktop that is Electron, which must be told to be Node.
    command: process.execPath,
    args: [context.asAbsolutePath('server/bin/scala-overloads.js'), 'server', '--stdio'],
    options: { env: { ...process.env, ELECTRON_RUN_AS_NODE: '1' } },
  };
}

export async function activate(context: ExtensionContext): Promise<void> {
  const started = new LanguageClient(NAME, NAME, packedServer(context), {
    // Not the old side of a diff, nor a library's source that Metals shows from a jar.
    documentSelector: ['file', 'untitled'].map((scheme) => ({ language: 'scala', scheme })),
  });
  client = started;
  context.subscriptions.push(commands.registerCommand(`${NAME}.restart`, () => started.restart()));
  await started.start();
}

export async function deactivate(): Promise<void> {
  if (client?.isRunning()) await client.stop();
}
