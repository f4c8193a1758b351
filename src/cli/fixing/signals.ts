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
