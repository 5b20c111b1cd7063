/** Characters that a terminal would obey rather than show: controls, and those that turn the text round. */
const commanding = /[\p{Cc}\u2028-\u202e\u2066-\u2069]/gu;

/** Spells such characters as JSON does, so valid JSON stays valid and means the same. */
export function printable(text: string): string {
  return text.replace(
    commanding,
    (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );
}

/** For our own figures and times, which not every terminal could show. */
export const inAscii = (text: string): string => text.replace(/[–−]/g, "-");

/** The result of a command, on stdout. */
export function printLines(lines: readonly string[]): void {
  process.stdout.write(`${lines.map(printable).join("\n")}\n`);
}

/** An error or a note, on stderr. */
export function printMessage(message: string): void {
  process.stderr.write(`${printable(message)}\n`);
}

/** Replaces the last line of progress, and only on a terminal. An empty text clears it. */
export function printProgress(text: string): void {
  if (!process.stderr.isTTY || process.env.TERM === "dumb") return;
  // A line that wrapped could not be written over.
  const width = process.stderr.columns || 80;
  process.stderr.write(`\r${text.slice(0, width - 1)}\x1b[K`);
}

export const exitStatus = {
  done: 0,
  noLegalRoute: 1,
  badInput: 2,
  /** Neither the input nor the usage is to blame: a full disk, or a fault of ours. */
  failed: 70,
} as const;
