import { memoized } from '../../model/collections';
import type { SourceFile } from '../../model/outline';
import type { Tokens } from '.';
import { tokenize } from './lexer';

/** A file's tokens are made only when calls or bodies matter, and then kept. */
export const tokensOf = memoized((file: SourceFile): Tokens => tokenize(file.text).keep());
