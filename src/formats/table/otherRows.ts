import type { ColumnRole } from "../import/contents";
import { hasNumber, kindOfName, kindOfWord } from "../import/placeWords";
import { plainWords, wholly } from "../import/plainWords";
import { looseNumber } from "./cellNumbers";
import { cellsOf, type Row } from "./worksheet";

export const filledCells = ({ cells }: Row): string[] => cells.filter(Boolean);

const sumWords =
  "(sub ?)?totals?|totalt|totale|totaal|sum|summe|summa|suma|somme|gesamt(punkte|summe)?|yhteensä|celkem|razem|итого|всего|合計|合计|总计|總計|小計|小计|計|max|maximum|average|mean|count";
const besideSum =
  "grand|overall|all|of|no|number|points?|pts|score|value|controls?|possible|available|punkte|poeng|poäng|\\d+";
const summary = wholly(
  `((${besideSum}) )*(${sumWords})( (${besideSum}|${sumWords}))*|(points|score) (possible|available)|(number|no) of controls|time limit|penalty`,
);

/** A title, a remark or a sum, and not a place. */
export function isRemark(row: Row, width: number): boolean {
  const [first, ...others] = filledCells(row);
  if (others.some(kindOfWord) || kindOfName(first)) return false;
  // "Max" with a position is a control.
  const isSum =
    summary.test(plainWords(first)) && (/tot|sum/i.test(first) || others.length < Math.max(2, width - 1));
  if (isSum || /^(#(?!\d)|\/\/|```|:?--)/.test(first)) return true;
  return width > 1 && others.length === 0 && /\p{L}.* .|\p{L}{5}/u.test(first.slice(0, 80));
}

/** "Club night, 12 May" above a list of numbered controls. */
export function isSplitTitle({ cells }: Row, below: readonly Row[]): boolean {
  const isPhrase = /\p{L}{2} \S/u.test(cells[0]) && !kindOfName(cells[0]) && !cells.some(kindOfWord);
  const areNumbered =
    below.length > 0 && cellsOf(below, 0).every((code) => /^\d+$/.test(code) || kindOfName(code));
  return isPhrase && areNumbered && cells.length <= 3 && !cells.some((cell) => /\d[.,:]\d/.test(cell));
}

/**
 * Rows that add up those above them, in whatever words: no number in the code, no position, and as many points
 * as the rows since the last sum, or as all of them.
 */
export function sumRows(rows: readonly Row[], roles: readonly ColumnRole[]): Row[] {
  const cell = (row: Row, role: ColumnRole): string => row.cells[roles.indexOf(role)] ?? "";
  const totals = { all: 0, block: 0, count: 0 };
  return rows.filter((row) => {
    const points = looseNumber(cell(row, "points")) ?? 0;
    const isPlaced = (["lat", "x", "position"] as const).some((role) => cell(row, role));
    const isNumbered = hasNumber(cell(row, "code").replace(/\(.*/s, ""));
    const addsUp = points > 0 && totals.count > 1 && [totals.all, totals.block].includes(points);
    if (addsUp && !isPlaced && !isNumbered) {
      totals.block = 0;
      return true;
    }
    totals.all += points;
    totals.block += points;
    totals.count += Number(isNumbered);
    return false;
  });
}
