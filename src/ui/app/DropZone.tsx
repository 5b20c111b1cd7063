import { FileUp } from "lucide-react";
import { useState, type ReactElement } from "react";
import { openFiles } from "../../features/import/openFiles";
import { closeDialog } from "../../session/dialogStore";
import { useListener } from "../kit/browserHooks";
import { EmptyState } from "../kit/EmptyState";
import { commitTyping } from "../kit/Field";
import "./DropZone.css";

/** Opens files that are dropped anywhere on the page. */
export function DropZone(): ReactElement | null {
  const [isOver, setIsOver] = useState(false);

  function onDrag(drag: DragEvent): void {
    if (!drag.dataTransfer?.types.includes("Files")) return;
    // Left to itself, the browser would leave the page to show the file.
    drag.preventDefault();
    setIsOver(drag.type === "dragover" || (drag.type === "dragleave" && drag.relatedTarget !== null));
    if (drag.type !== "drop") return;
    commitTyping();
    closeDialog();
    void openFiles([...drag.dataTransfer.files]);
  }
  useListener(window, "dragover", onDrag);
  useListener(window, "dragleave", onDrag);
  useListener(window, "drop", onDrag);

  if (!isOver) return null;
  return (
    <div className="drop-zone">
      <EmptyState icon={FileUp} title="Drop the file to open it">
        An event, a course file, a spreadsheet, a map, heights, results or a backup. Files that belong
        together can come at once.
      </EmptyState>
    </div>
  );
}
