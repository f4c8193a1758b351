import { encode } from '../../fix/write/encoding';
import { replaceFiles, type Transaction } from '../../fix/write/transaction';
import type { ChangedFile } from './rewrite';

const STOP_SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP', 'SIGQUIT'] as const;

/** During `work`, a signal must not end the process before the files are all new or all old. It is passed on instead. */
export async function holdingSignals<Result>(work: (signal: AbortSignal) => Promise<Result>): Promise<Result> {
  const interruption = new AbortController();
  const interrupt = (): void => interruption.abort();
  STOP_SIGNALS.forEach((signal) => process.on(signal, interrupt));
  try {
    return await work(interruption.signal);
  } finally {
    STOP_SIGNALS.forEach((signal) => process.off(signal, interrupt));
  }
}

export function writeChanges(root: string, changes: readonly ChangedFile[]): Promise<Transaction> {
  return replaceFiles(
    root,
    changes.map(({ realPath, before, after, encoding }) => {
      return { path: realPath, before: encode(before, encoding), after: encode(after, encoding) };
    }),
  );
}
