// The texts that the editor holds.
import type { TextDocument } from 'vscode-languageserver-textdocument';
import { URI } from 'vscode-uri';
import { BYTE_ORDER_MARK } from '../fix/write/encoding';
import type { Span } from '../model/source';
import { isScalaFile } from '../workspace/files/layout';
import { realPathOf } from '../workspace/files/links';
import { readable } from './half-typed/blanking';

/** One version of a document. */
export interface OpenDocument {
  readonly uri: string;
  readonly version: number;
  /** Its real path; nothing for an untitled one. It need not exist. */
  readonly file: string | undefined;
  readonly typed: string;
  /** What is analysed: `typed` with its half-typed definitions neutralised, at the same offsets. */
  readonly text: string;
  readonly damaged: readonly Span[];
  /** The last text that had no damage; nothing if it was opened with some. */
  readonly lastSound: string | undefined;
}

/** Editors also call `build.sbt` Scala, and open old revisions and a jar's sources under schemes of their own. */
function isOurs({ uri, languageId }: TextDocument): boolean {
  const { scheme, path } = URI.parse(uri);
  if (scheme === 'untitled' || (scheme === 'file' && path === '/')) return languageId === 'scala';
  return scheme === 'file' && isScalaFile(path);
}

function fileOf(uri: string): string | undefined {
  const { scheme, path, fsPath } = URI.parse(uri);
  // Neovim calls a buffer without a name `file://`.
  return scheme === 'file' && path !== '/' ? realPathOf(fsPath) : undefined;
}

export class OpenDocuments {
  private readonly byUri = new Map<string, OpenDocument>();
  /** The one that was typed in last. */
  edited: string | undefined;

  get all(): OpenDocument[] {
    return [...this.byUri.values()];
  }

  /** A file may be open twice, once through a link, with two texts. That of `asking` counts, or the last typed in. */
  oneForEachFile(asking: OpenDocument): OpenDocument[] {
    const { all } = this;
    const chosen = new Map<string | undefined, OpenDocument>();
    for (const each of [...all, this.get(this.edited ?? ''), this.get(asking.uri)])
      if (each) chosen.set(each.file, each);
    return all.filter((each) => chosen.get(each.file) === each);
  }

  get(uri: string): OpenDocument | undefined {
    return this.byUri.get(uri);
  }

  update(document: TextDocument): void {
    if (!isOurs(document)) return;
    const { uri, version } = document;
    const earlier = this.byUri.get(uri);
    const whole = document.getText();
    const typed = whole.startsWith(BYTE_ORDER_MARK) ? ` ${whole.slice(1)}` : whole;
    const { text, damaged } = readable(typed);
    const lastSound = damaged.length === 0 ? text : earlier?.lastSound;
    this.byUri.set(uri, { uri, version, file: earlier?.file ?? fileOf(uri), typed, text, damaged, lastSound });
    if (earlier) this.edited = uri;
  }

  close(uri: string): void {
    this.byUri.delete(uri);
  }
}
