import { createRequire } from 'node:module';

/** The server is a bundle of its own beside this one, so that no other command reads it. It ends the process itself. */
export function server(): Promise<never> {
  const { serve } = createRequire(import.meta.url)('./server.js') as { serve: () => void };
  serve();
  return new Promise(() => {});
}
