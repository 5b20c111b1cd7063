import { ChevronDown, ChevronUp } from "lucide-react";
import { useRef, type PointerEvent, type ReactElement } from "react";
import { moveDrawer, useViewStore } from "../../session/viewStore";
import { IconButton } from "../kit/Button";
import "./DrawerHandle.css";

const swipePixels = 24;

/** The top edge of the drawer on a phone: swipe it, or use its two buttons. */
export function DrawerHandle(): ReactElement {
  const drawer = useViewStore((state) => state.drawer);
  const pressedAt = useRef(0);

  function grab(press: PointerEvent): void {
    pressedAt.current = press.clientY;
    press.currentTarget.setPointerCapture(press.pointerId);
  }

  function release({ clientY }: PointerEvent): void {
    const risen = pressedAt.current - clientY;
    if (Math.abs(risen) >= swipePixels) moveDrawer(risen > 0 ? "up" : "down");
    else moveDrawer(drawer === "raised" ? "down" : "up");
  }

  return (
    <div className="drawer-handle">
      <IconButton
        label="Lower the panel"
        icon={ChevronDown}
        disabled={drawer === "lowered"}
        onClick={() => moveDrawer("down")}
      />
      <div className="drawer-grip" onPointerDown={grab} onPointerUp={release} />
      <IconButton
        label="Raise the panel"
        icon={ChevronUp}
        disabled={drawer === "raised"}
        onClick={() => moveDrawer("up")}
      />
    </div>
  );
}
