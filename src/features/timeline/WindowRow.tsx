import { memo, type CSSProperties, type KeyboardEvent, type MouseEvent, type ReactElement } from "react";
import { listedWindows } from "../../event/edits/windowEdits";
import type { Control } from "../../event/event";
import { selectPlaces, togglePlace } from "../../session/selectionStore";
import { CompulsoryMark } from "../controls/CompulsoryMark";
import type { Axis } from "./frameOf";
import { lanesOf } from "./lanes";
import { WindowBar } from "./WindowBar";
import "./WindowRow.css";

/** A warning sign, 12 wide and high. */
export const riskMark = (
  <g className="timeline-risk-mark">
    <path d="M6,0.5L12,11.5H0Z" />
    <path d="M6,4.5V8M6,9V10.5" />
  </g>
);

interface WindowRowProps {
  readonly code: string;
  readonly name: string;
  /** Undefined for the start and the finish. */
  readonly control: Control | undefined;
  readonly isLeftOut: boolean;
  /** The window that is at risk, by its place in the control's list. */
  readonly atRisk: number | undefined;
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
  const { code, name, control, isLeftOut, atRisk, isSelected, isTabStop, axis } = props;
  const lanes = control ? lanesOf(control, axis.timeLimit) : [0];
  const riskTime = control && atRisk !== undefined ? listedWindows(control)[atRisk].closes : undefined;

  function select(click: MouseEvent): void {
    if (click.shiftKey || click.ctrlKey || click.metaKey) togglePlace(code);
    else selectPlaces([code]);
  }

  return (
    <div
      className="timeline-row"
      data-left-out={isLeftOut ? "" : undefined}
      data-selected={isSelected ? "" : undefined}
      style={{ "--lanes": Math.max(...lanes) + 1 } as CSSProperties}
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
      {control?.compulsory && <CompulsoryMark />}
      {control &&
        lanes.map((lane, index) => (
          <WindowBar
            key={index}
            control={control}
            index={index}
            lane={lane}
            axis={axis}
            isTabStop={isTabStop}
          />
        ))}
      {atRisk !== undefined && riskTime !== undefined && (
        <svg
          className="timeline-risk"
          style={{ translate: `${axis.xOf(riskTime)}px calc(${lanes[atRisk]} * var(--row-height))` }}
          viewBox="0 0 12 12"
          role="img"
          aria-label={`The window of ${code} is at risk`}
        >
          {riskMark}
        </svg>
      )}
    </div>
  );
});
