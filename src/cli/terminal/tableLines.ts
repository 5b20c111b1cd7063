import stringWidth from "string-width";
import { printable } from "./print";

export interface Column {
  readonly title: string;
  /** Figures line up on the right. */
  readonly isFigure?: boolean;
}

export function tableLines(columns: readonly Column[], rows: readonly (readonly string[])[]): string[] {
  const cells = [columns.map(({ title }) => title), ...rows].map((row) =>
    row.map(printable).map((text) => ({ text, width: stringWidth(text) })),
  );
  const widths = columns.map((_, column) =>
    cells.reduce((most, row) => Math.max(most, row[column].width), 0),
  );
  return cells.map((row) => {
    const padded = row.map(({ text, width }, column) => {
      const padding = " ".repeat(widths[column] - width);
      return columns[column].isFigure ? padding + text : text + padding;
    });
    return padded.join("  ").trimEnd();
  });
}
