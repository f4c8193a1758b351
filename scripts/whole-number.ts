/** The value of a script's option. */
export function wholeNumber(option: string, text: string): number {
  if (!/^\d+$/.test(text)) throw new Error(`--${option} needs a whole number, not "${text}"`);
  return Number(text);
}
