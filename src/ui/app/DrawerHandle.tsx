import { ChevronDown, ChevronUp } from "lucide-react";
import { useRef, type PointerEvent, type ReactElement } from "react";
import { moveSheet, useViewStore } from "../../session/viewStore";
import { IconButton } from "../kit/Button";
import "./DrawerHandle.css";

const swipePixels = 24;

/** The top edge of the sheet on a phone: swipe it, or use its two buttons. */
export function SheetHandle(): ReactElement {
  const sheet = useViewStore((state) => state.sheet);
  const pressedAt = useRef(0);

  function grab(press: PointerEvent): void {
    pressedAt.current = press.clientY;
    press.currentTarget.setPointerCapture(press.pointerId);
  }

  function release({ clientY }: PointerEvent): void {
    const risen = pressedAt.current - clientY;
    if (Math.abs(risen) >= swipePixels) moveSheet(risen > 0 ? "up" : "down");
    else moveSheet(sheet === "raised" ? "down" : "up");
  }

  return (
    <div className="sheet-handle">
      <IconButton
        label="Lower the panel"
        icon={ChevronDown}
        disabled={sheet === "lowered"}
        onClick={() => moveSheet("down")}
      />
      <div className="sheet-grip" onPointerDown={grab} onPointerUp={release} />
      <IconButton
        label="Raise the panel"
        icon={ChevronUp}
        disabled={sheet === "raised"}
        onClick={() => moveSheet("up")}
      />
    </div>
  );
}
