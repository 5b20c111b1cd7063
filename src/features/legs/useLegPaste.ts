import { filledWith, legsInBlock } from "../../legs/legBlock";
import { parseLegEntry } from "../../legs/legEntry";
import { isLegList, pastedLegs } from "../../legs/pastedLegs";
import { counted } from "../../report/words";
import { useEventStore } from "../../session/eventStore";
import { noticeRefusal, notify } from "../../session/noticeStore";
import { useListener } from "../../ui/kit/browserHooks";
import { openPastedText } from "../import/openFiles";
import { noticeMissingPart } from "../offline/updateStore";
import { changeLegs } from "./legActions";
import type { LegsView } from "./useLegCursor";

const isOneCell = (text: string): boolean => !/[\t\r\n]/.test(text.trim());

function pasteCells(cells: string[][], text: string, { table, rowCount, block }: LegsView): void {
  const grid = { codes: table.codes, rowCount };
  if (isLegList(cells, grid)) return void openPastedText(text);
  const [one, other] = block;
  const corner = { from: Math.min(one.from, other.from), to: Math.min(one.to, other.to) };
  const { changes, isByHeadings } = pastedLegs(cells, grid, corner);
  changeLegs("Paste", changes);
  const legs = counted(changes.length, "leg");
  const news = `Pasted ${legs}${isByHeadings ? " by their headings" : ""}. A bare number was read as minutes.`;
  notify({ key: "refusal", text: news, tone: "news" });
}

/** The reader of cells is loaded with the first paste, as it is too large for the first screen. */
async function pasteText(text: string, target: LegsView): Promise<void> {
  const { event, table, block } = target;
  const { id } = useEventStore.getState();
  const reader = await import("../../formats/table/splitCells").catch(noticeMissingPart);
  if (!reader || id !== useEventStore.getState().id) return;
  noticeRefusal(() => {
    const cells = reader.splitCells(text);
    if (cells.length > 1 || cells[0].length > 1) pasteCells(cells, text, target);
    else changeLegs("Paste", filledWith(legsInBlock(event, table, block), parseLegEntry(cells[0][0])));
  });
}

/** Takes times that are pasted while the grid has the focus. One time fills the selection. */
export function useLegPaste(target: LegsView): void {
  const { grid } = target;
  // On the document, so that it comes before the page's own import.
  useListener(document, "paste", (paste) => {
    const text = paste.clipboardData?.getData("text/plain") ?? "";
    if (!grid.current?.contains(document.activeElement) || text.trim() === "") return;
    // In a cell that is open for typing, one time is just typing.
    if (isOneCell(text) && document.activeElement !== grid.current) return;
    paste.preventDefault();
    grid.current.focus();
    void pasteText(text, target);
  });
}
