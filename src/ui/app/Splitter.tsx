import type { KeyboardEvent, PointerEvent, ReactElement } from "react";
import { defaultPanelWidth, useViewStore } from "../../session/viewStore";
import "./Splitter.css";

const narrowest = 400;
const keyStep = 40;
const widest = (): number => window.innerWidth - 320;

function resizePanel(width: number): void {
  useViewStore.setState({ panelWidth: Math.round(Math.max(narrowest, Math.min(widest(), width))) });
}

function drag(move: PointerEvent): void {
  if (move.currentTarget.hasPointerCapture(move.pointerId)) resizePanel(window.innerWidth - move.clientX);
}

/** The panel's left edge, moved by dragging or with the arrow keys. */
export function Splitter(): ReactElement {
  const width = Math.min(
    useViewStore((state) => state.panelWidth),
    widest(),
  );

  function onKeyDown(press: KeyboardEvent): void {
    const wanted = new Map([
      ["ArrowLeft", width + keyStep],
      ["ArrowRight", width - keyStep],
      ["Home", narrowest],
      ["End", widest()],
      ["Enter", defaultPanelWidth],
    ]).get(press.key);
    if (wanted === undefined) return;
    press.preventDefault();
    resizePanel(wanted);
  }

  return (
    <div
      className="splitter"
      role="separator"
      tabIndex={0}
      aria-label="Panel width"
      aria-orientation="vertical"
      aria-valuemin={narrowest}
      aria-valuemax={widest()}
      aria-valuenow={width}
      title="Drag to widen the panel"
      onPointerDown={(press) => press.currentTarget.setPointerCapture(press.pointerId)}
      onPointerMove={drag}
      onDoubleClick={() => resizePanel(defaultPanelWidth)}
      onKeyDown={onKeyDown}
    />
  );
}
