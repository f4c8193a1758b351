// Most of a project is plain words. One table tells, letter by letter, where a word ends and which keyword it is.
import { Token } from '.';
import { RESERVED } from './characters';

/** The other states each stand for the first letters of a keyword. */
export enum WordState {
  Ended,
  NoKeyword,
  Start,
}

/** A state has a row of this many bits in `NEXT_STATE`, for a byte. */
export enum Row {
  Bits = 8,
}

const KEYWORDS = Object.entries(RESERVED).filter(([spelling]) => /^[A-Za-z]/.test(spelling));
const MAX_STATES = KEYWORDS.reduce((count, [{ length }]) => count + length, WordState.Start + 1);

export const NEXT_STATE = new Uint16Array(MAX_STATES << Row.Bits);
export const KIND_IN_STATE = new Uint8Array(MAX_STATES).fill(Token.Identifier);

/** Without `_`, after which a name may go on with symbols. */
const plainRow = Uint16Array.from({ length: 128 }, (_, code) =>
  /[A-Za-z0-9$]/.test(String.fromCharCode(code)) ? WordState.NoKeyword : WordState.Ended,
);
NEXT_STATE.set(plainRow, WordState.NoKeyword << Row.Bits);
NEXT_STATE.set(plainRow, WordState.Start << Row.Bits);
const firstDigit = (WordState.Start << Row.Bits) + '0'.charCodeAt(0);
NEXT_STATE.fill(WordState.Ended, firstDigit, firstDigit + 10);

let lastState: number = WordState.Start;
for (const [spelling, kind] of KEYWORDS) {
  let state: number = WordState.Start;
  for (let at = 0; at < spelling.length; at++) {
    const cell = (state << Row.Bits) + spelling.charCodeAt(at);
    if (NEXT_STATE[cell] === WordState.NoKeyword) {
      NEXT_STATE[cell] = ++lastState;
      NEXT_STATE.set(plainRow, lastState << Row.Bits);
    }
    state = NEXT_STATE[cell] ?? WordState.Ended;
  }
  KIND_IN_STATE[state] = kind;
}
