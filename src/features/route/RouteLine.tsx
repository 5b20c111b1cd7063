import { useEffect, useRef, type MouseEvent, type ReactElement } from "react";
import type { TimeStyle } from "../../event/times";
import type { RouteRow, VisitKind } from "../../report/routeRows";
import { routeCells } from "../../report/routeWords";
import { selectPlaces, togglePlace, useSelectionStore } from "../../session/selectionStore";
import { RouteLeg } from "./RouteLeg";

interface RouteLineProps {
  readonly row: RouteRow;
  readonly style: TimeStyle;
  readonly onTyping: (isTyping: boolean) => void;
}

const remarks: Partial<Record<VisitKind, string>> = {
  pass: "passed",
  again: "passed again",
  "too-early": "passed, not open yet",
  "too-late": "passed, closed",
};

export function RouteLine({ row, style, onTyping }: RouteLineProps): ReactElement {
  const { code, kind, leg } = row;
  const cells = routeCells(row, style);
  const line = useRef<HTMLTableRowElement>(null);
  const isSelected = useSelectionStore(
    (selection) =>
      selection.codes.includes(code) || (selection.leg?.to === code && selection.leg.from === leg?.from),
  );
  const isOnlyPick = useSelectionStore(
    ({ codes }) => codes.length === 1 && codes[0] === code && kind === "punch",
  );
  useEffect(() => {
    if (isOnlyPick) line.current?.scrollIntoView({ block: "nearest" });
  }, [isOnlyPick]);

  function pick(click: MouseEvent): void {
    if ((click.target as Element).closest(".route-leg")) return;
    if (click.ctrlKey || click.metaKey || click.shiftKey) togglePlace(code);
    else selectPlaces([code]);
  }

  const remark = remarks[kind];
  return (
    <tr ref={line} data-selected={isSelected || undefined} data-passed={remark && ""} onClick={pick}>
      <th scope="row">
        <button type="button" className="route-code" aria-pressed={isSelected}>
          {code}
        </button>
      </th>
      <td className="route-leg-cell">
        {leg && <RouteLeg from={leg.from} to={code} leg={leg} onTyping={onTyping} />}
      </td>
      <td>{cells.arrive}</td>
      <td className="route-wait">{cells.wait}</td>
      <td className="route-wraps">{cells.window}</td>
      {remark ? (
        <td colSpan={2} className="route-wraps route-remark">
          {remark}
        </td>
      ) : (
        <>
          <td className="route-wraps" data-late={(row.spare ?? 0) < 0 || undefined}>
            {cells.spare}
          </td>
          <td>{kind === "punch" && row.points}</td>
        </>
      )}
      <td>{cells.total}</td>
    </tr>
  );
}
