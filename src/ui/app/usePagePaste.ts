import { openFiles, openPastedText } from "../../features/import/openFiles";
import { notify } from "../../session/noticeStore";
import { useListener } from "../kit/browserHooks";
import { textFields } from "./useShortcuts";

function onPaste(paste: ClipboardEvent): void {
  const isTaken = paste.defaultPrevented || document.activeElement?.matches(textFields);
  if (isTaken || !paste.clipboardData || document.querySelector(".dialog, .present")) return;
  paste.preventDefault();
  const text = paste.clipboardData.getData("text/plain");
  // A spreadsheet sends a picture of the cells along with their text.
  const files = [...paste.clipboardData.files].filter(({ type }) => !text || !type.startsWith("image/"));
  if (files.length > 0) void openFiles(files);
  else if (/[\t\n\r]|^[{<]/.test(text.trim())) void openPastedText(text);
  else
    notify({
      text: "To import, paste rows of cells. To paste one value, open its cell first.",
      tone: "news",
    });
}

/** Imports cells, the text of a file, or files that are pasted outside any field. */
export function usePagePaste(): void {
  useListener(window, "paste", onPaste);
}
