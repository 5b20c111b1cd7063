import { useEffect, useEffectEvent, type RefObject } from "react";
import type { TimeOEvent } from "../../event/event";
import { filledWith, legsInBlock, type LegBlock } from "../../legs/legBlock";
import { parseLegEntry } from "../../legs/legEntry";
import type { LegTable } from "../../legs/legTable";
import { isLegList, pastedLegs } from "../../legs/pastedLegs";
import { counted } from "../../report/words";
import { useEventStore } from "../../session/eventStore";
import { noticeRefusal, notify } from "../../session/noticeStore";
import { openPastedText } from "../import/openFiles";
import { noticeMissingPart } from "../offline/updateStore";
import { changeLegs } from "./legActions";

interface PasteTarget {
  readonly event: TimeOEvent;
  readonly table: LegTable;
  readonly rowCount: number;
  readonly block: LegBlock;
}

const isOneCell = (text: string): boolean => !/[\t\r\n]/.test(text.trim());

function pasteCells(cells: string[][], text: string, { table, rowCount, block }: PasteTarget): void {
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
async function pasteText(text: string, target: PasteTarget): Promise<void> {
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
export function useLegPaste(grid: RefObject<HTMLElement | null>, target: PasteTarget): void {
  const onPaste = useEffectEvent((paste: ClipboardEvent) => {
    const text = paste.clipboardData?.getData("text/plain") ?? "";
    if (!grid.current?.contains(document.activeElement) || text.trim() === "") return;
    // In a cell that is open for typing, one time is just typing.
    if (isOneCell(text) && document.activeElement !== grid.current) return;
    paste.preventDefault();
    grid.current.focus();
    void pasteText(text, target);
  });
  useEffect(() => {
    // On the document, which hears of it before the page's own import on the window does.
    const listener = (paste: ClipboardEvent): void => onPaste(paste);
    document.addEventListener("paste", listener);
    return () => document.removeEventListener("paste", listener);
  }, []);
}
