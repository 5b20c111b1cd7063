import { extname } from "node:path";
import { InputError } from "../../event/InputError";
import type { Paper } from "../../print/paper";
import type { SearchOptions } from "../searching";

export const tablesByFormat = {
  "runners-csv": "runners",
  "visits-csv": "controls",
  "legs-run-csv": "legs",
} as const;

export type ReviewFormat = keyof typeof tablesByFormat | "pdf";

export interface ReviewCommandOptions extends SearchOptions {
  readonly runner?: string;
  readonly class?: readonly string[];
  readonly output?: string;
  readonly format?: ReviewFormat;
  readonly paper: Paper["size"];
}

const formatsByEnding = new Map<string, ReviewFormat>([
  [".csv", "runners-csv"],
  [".pdf", "pdf"],
]);

/** The file to write, if any. */
export function outputOf({
  output,
  format: given,
  runner,
}: ReviewCommandOptions): { path: string; format: ReviewFormat } | undefined {
  if (output === undefined) {
    if (given) throw new InputError("--format says how to write a file. Name the file with --output.");
    return undefined;
  }
  const format = given ?? formatsByEnding.get(extname(output).toLowerCase());
  if (!format)
    throw new InputError(`${output}: The ending names no format. Use .csv or .pdf, or give --format.`);
  if (format === "pdf" && runner === undefined)
    throw new InputError(`${output}: A PDF is one runner's page. Choose the runner with --runner.`);
  return { path: output, format };
}
