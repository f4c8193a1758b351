import type { FormId } from '../../model/ids';

/** What an action is to do. It is plain data, since it goes to the client and comes back to be resolved. */
export type Plan =
  | { readonly type: 'fix'; readonly fingerprint: string; readonly form: FormId }
  | { readonly type: 'convert'; readonly fingerprint: string; readonly form: FormId; readonly symbol: string }
  | { readonly type: 'suppress'; readonly fingerprint: string }
  | { readonly type: 'fixAll' };

export const FIX_ALL = 'source.fixAll.scala-overloads';
export const NOTHING_TO_FIX = 'nothing here can be fixed without a choice, or without changing another file';
