// Which files and folders an answer depends on is known only as they are read, and some are read late.

let listener: ((path: string) => void) | undefined;

/** For a process that outlives one run, and has to know when its answers are out of date. */
export function onConsulted(listen: (path: string) => void): void {
  listener = listen;
}

/** To be called before a file that is no source is read, or a folder is listed. It need not exist. */
export function noteConsulted(path: string): void {
  listener?.(path);
}
