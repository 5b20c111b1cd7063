import { memo, type KeyboardEvent, type MouseEvent, type ReactElement } from "react";
import type { Control } from "../../event/event";
import { selectPlaces, togglePlace } from "../../session/selectionStore";
import type { Axis } from "./frameOf";
import { WindowBar } from "./WindowBar";
import "./WindowRow.css";

interface WindowRowProps {
  readonly code: string;
  readonly name: string;
  /** Undefined for the start and the finish. */
  readonly control: Control | undefined;
  readonly isLeftOut: boolean;
  readonly isSelected: boolean;
  readonly isTabStop: boolean;
  readonly axis: Axis;
}

function goToNeighbour(press: KeyboardEvent<HTMLElement>): void {
  if (press.key !== "ArrowUp" && press.key !== "ArrowDown") return;
  press.preventDefault();
  const row = press.currentTarget.parentElement;
  const neighbour = press.key === "ArrowUp" ? row?.previousElementSibling : row?.nextElementSibling;
  neighbour?.querySelector("button")?.focus();
  neighbour?.querySelector("button")?.click();
}

export const WindowRow = memo(function WindowRow(props: WindowRowProps): ReactElement {
  const { code, name, control, isLeftOut, isSelected, isTabStop, axis } = props;

  function select(click: MouseEvent): void {
    if (click.shiftKey || click.ctrlKey || click.metaKey) togglePlace(code);
    else selectPlaces([code]);
  }

  return (
    <div
      className="timeline-row"
      data-left-out={isLeftOut ? "" : undefined}
      data-selected={isSelected ? "" : undefined}
      onClick={select}
      title={name}
    >
      <button
        type="button"
        className="timeline-code"
        aria-label={isLeftOut ? `${name}, left out` : name}
        aria-pressed={isSelected}
        tabIndex={isTabStop ? 0 : -1}
        onKeyDown={goToNeighbour}
      >
        {code}
      </button>
      {control && <WindowBar control={control} axis={axis} isTabStop={isTabStop} />}
    </div>
  );
});
