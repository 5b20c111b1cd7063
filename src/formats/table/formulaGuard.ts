// A spreadsheet takes a cell that begins with an apostrophe for text. The same mark keeps spaces at the ends
// of a text from being trimmed as padding.
const needsMark = /^[=+\-@＝＋－＠'\s]|\s$/;

// A spreadsheet that expects semicolons or tabs begins a new cell in the middle of ours, quoted or not.
const innerFormula = /([;\t\r\n])(?=[ "']*[=+\-@])/g;
const markedInnerFormula = /([;\t\r\n])'(?=[ "']*[=+\-@])/g;

/** Text for a CSV cell, of which no part can become a formula. */
export function guardText(text: string): string {
  return (needsMark.test(text) ? "'" : "") + text.replace(innerFormula, "$1'");
}

/** A cell's text without padding, and without the marks of `guardText`. */
export function unguardText(cell: string): string {
  const text = cell.replace(markedInnerFormula, "$1");
  return text.startsWith("'") && needsMark.test(text.slice(1)) ? text.slice(1) : text.trim();
}
