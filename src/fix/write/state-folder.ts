/** Holds the lock and the journal while `fix` runs, in the project's root. It is removed afterwards. */
export const STATE_FOLDER = '.scala-overloads';
export const JOURNAL_FILE = 'journal';
