import { Download } from "lucide-react";
import type { ReactElement } from "react";
import { saveNow } from "../../storage/autosave";
import { downloadUnsavedEvents } from "../../storage/eventFiles";
import { useSavingStore } from "../../storage/savingStore";
import { Button } from "../../ui/kit/Button";
import "./StorageWarning.css";

const advice = {
  full: "This browser’s storage is full. Download your work, or make room in My events: delete old events, and empty the bin.",
  blocked: "This browser’s storage is blocked. Download your work before you close the page.",
  newer:
    "The events in this browser were stored by a newer version of Time-O, and are kept as they are. Reload to get that version.",
};

/** Stays for as long as work cannot be saved. */
export function StorageWarning(): ReactElement | null {
  const problem = useSavingStore((state) => state.problem);
  if (!problem) return null;
  return (
    <div className="storage-warning" role="alert">
      <p>
        <strong>Your changes are not saved.</strong> {advice[problem]}
      </p>
      <Button icon={Download} onClick={downloadUnsavedEvents}>
        Download
      </Button>
      {problem === "newer" ? (
        <Button onClick={() => location.reload()}>Reload</Button>
      ) : (
        <Button onClick={() => void saveNow()}>Try again</Button>
      )}
    </div>
  );
}
