import { describeValue } from "../../event/EventFault";
import { InputError } from "../../event/InputError";
import { parsePoints } from "../../event/numbers";
import { membershipsFrom, type Membership } from "../import/groupFields";
import { answerOfWord, isCompulsoryWord } from "../import/placeWords";
import { readWholeNumber } from "./cellNumbers";
import type { ColumnRole } from "../import/contents";
import { inCell, isBlank, type Row } from "./worksheet";

type Cells = (role: ColumnRole) => string;

/** By its own column, or else by the type of the control. */
export function readCompulsory(row: Row, cell: Cells): boolean | undefined {
  const text = cell("compulsory");
  if (isBlank(text)) return isCompulsoryWord(cell("kind")) || undefined;
  return inCell(row, "compulsory", () => {
    const answer = answerOfWord(text);
    if (answer === undefined) throw new InputError(`${describeValue(text)} is neither yes nor no.`);
    return answer;
  });
}

export function readMemberships(row: Row, cell: Cells, decimalMark?: "." | ","): Membership[] {
  const names = isBlank(cell("group")) ? "" : cell("group");
  // A column that was filled down with 0 gives no bonus and no cap.
  const readWhole = (text: string): number | undefined =>
    isBlank(text) || /^all$/i.test(text) || (!names && /^0([.,]0+)?$/.test(text))
      ? undefined
      : parsePoints(String(readWholeNumber(text, decimalMark)));
  return inCell(row, "group", () =>
    membershipsFrom({ names, bonuses: cell("bonus"), counts: cell("best") }, readWhole),
  );
}
