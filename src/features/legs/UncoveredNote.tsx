import { TriangleAlert } from "lucide-react";
import type { ReactElement } from "react";
import type { TimeOEvent } from "../../event/event";
import { uncoveredInWords } from "../../formats/heights/heightsInWords";
import { uncoveredCodes } from "../../legs/heights/cover";
import { openDialog } from "../../session/dialogStore";
import { Button } from "../../ui/kit/Button";

export function UncoveredNote({ event }: { readonly event: TimeOEvent }): ReactElement | null {
  const codes = uncoveredCodes(event);
  if (codes.length === 0) return null;
  return (
    <div className="legs-warning">
      <TriangleAlert size={16} aria-hidden />
      <p>{uncoveredInWords(codes)}</p>
      <Button onClick={() => openDialog("heights")}>Heights…</Button>
    </div>
  );
}
