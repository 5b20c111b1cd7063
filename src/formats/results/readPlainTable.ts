import type { Seconds } from "../../event/event";
import { groupedBy } from "../../event/groupedBy";
import { InputError } from "../../event/InputError";
import type { Punch } from "../../event/results";
import { inCell, type Row } from "../table/worksheet";
import { asTyped, Columns, findHeader, isTotal, timeInCell } from "./columns";
import { checkCount, type Found } from "./found";

const runner = "runner|runnername|name|competitor|team";
const code = "code|control|controlcode";
const seconds = "seconds|secs|sec|time|elapsed";

/** Three columns need no header, as long as the last holds times. */
function impliedHeader(rows: readonly Row[]): Columns | undefined {
  const fits = ({ cells }: Row): boolean => cells.length === 3 && /^\d[\d:.]*$/.test(cells[2]);
  if (rows.length === 0 || !rows.slice(0, 5).every(fits)) return undefined;
  return new Columns({ number: 0, cells: ["runner", "code", "seconds"] });
}

const headerIn = (rows: readonly Row[]): Columns | undefined =>
  findHeader(rows, (it) => it.has(runner, code, seconds)) ?? impliedHeader(rows);

interface PlainTableNames {
  readonly runners: readonly string[];
  readonly codes: readonly string[];
  /** A header says so. A mere "name" may be a control's. */
  readonly isPlainlyOfRunners: boolean;
}

/** What each row would stand for, if this were a table of splits. */
export function plainTableNames(rows: readonly Row[]): PlainTableNames | undefined {
  const columns = headerIn(rows);
  if (!columns) return undefined;
  const body = columns.body(rows);
  const [runners, codes] = [runner, code].map((names) => body.map((row) => columns.text(row, names)));
  const isPlainlyOfRunners = columns.header.number > 0 && columns.has(runner.replace("|name|", "|"));
  return { runners, codes, isPlainlyOfRunners };
}

/** One row a punch: runner, code and seconds, and perhaps club, class and course. */
export function readPlainTable(rows: readonly Row[], timeLimit: Seconds): Found | undefined {
  const columns = headerIn(rows);
  if (!columns) return undefined;
  const all = columns.body(rows);
  checkCount("punches", all.length);
  const isRemark = (row: Row): boolean =>
    row.cells.filter(Boolean).length === 1 || (isTotal(row) && !columns.text(row, code));
  const body = all.filter((row) => !isRemark(row));
  const filled = (row: Row, names: string): string =>
    inCell(row, `column ${columns.find(names) + 1}`, () => {
      if (columns.text(row, names)) return columns.text(row, names);
      throw new InputError(`The ${names.split("|")[0]} is missing.`);
    });
  const punchIn = (row: Row, text: string): Punch => {
    // Nobody times a run to the thousandth, so 1,234 and 1.234 are thousands.
    const plain = /^[1-9]\d{0,2}[,.'’\s]\d{3}$/.test(text) ? text.replace(/\D/, "") : text;
    return { code: filled(row, code), time: timeInCell(row, columns.find(seconds), plain) };
  };

  // Namesakes differ in club or class, unless those are given only on a runner's first row.
  const telling = ["club", "class", "course"].filter((names) =>
    body.every((row) => columns.text(row, names)),
  );
  const byRunner = groupedBy(body, (row) =>
    [filled(row, runner), ...telling.map((names) => columns.text(row, names))].join("\n"),
  );
  const groups = [...byRunner.values()];
  checkCount("runners", groups.length);
  const remarks = all.filter(isRemark);
  return {
    format: "Table of splits",
    runners: groups.map((own) => {
      const first = (names: string): string | undefined =>
        own.map((row) => columns.text(row, names)).find(Boolean);
      const times = asTyped(
        own.map((row) => columns.text(row, seconds)),
        timeLimit,
      );
      return {
        name: filled(own[0], runner),
        club: first("club"),
        class: first("class"),
        course: first("course"),
        punches: own.map((row, index) => punchIn(row, times[index])),
      };
    }),
    notes:
      remarks.length > 0 ? [`Remarks and totals were left out, the first in row ${remarks[0].number}.`] : [],
  };
}
