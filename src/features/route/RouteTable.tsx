import { useEffect, useMemo, useRef, useState, type MouseEvent, type ReactElement } from "react";
import type { TimeOEvent } from "../../event/event";
import type { TimeStyle } from "../../event/times";
import type { Outlook } from "../../insight/likely/outlook";
import { routeRows, type RouteRow, type VisitKind } from "../../report/routeRows";
import { routeCells, routeNotes } from "../../report/routeWords";
import { signed } from "../../report/words";
import { penaltyAt } from "../../rules/penalty";
import type { RouteOnLegs, ScoredRoute } from "../../rules/solution";
import { selectPlaces, togglePlace, useSelectionStore } from "../../session/selectionStore";
import { useTimeStyle } from "../../session/viewStore";
import { TableHead } from "../../ui/kit/TableHead";
import { AtRisk } from "../likely/AtRisk";
import { RouteLeg } from "./RouteLeg";
import "./RouteTable.css";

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

function RouteLine({ row, style, onTyping }: RouteLineProps): ReactElement {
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
  const notes = routeNotes(row);
  return (
    <>
      <tr
        ref={line}
        data-selected={isSelected || undefined}
        data-passed={remark && ""}
        data-noted={notes.length > 0 || undefined}
        onClick={pick}
      >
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
              {row.isAtRisk && <AtRisk />} {cells.spare}
            </td>
            <td>{kind === "punch" && row.points}</td>
          </>
        )}
        <td>{row.total - (row.bonus ?? 0)}</td>
      </tr>
      {notes.length > 0 && (
        <tr className="route-notes" data-selected={isSelected || undefined} onClick={pick}>
          <td colSpan={6} className="route-wraps">
            {notes.join(" · ")}
          </td>
          <td>{cells.bonus}</td>
          <td>{cells.bonus && cells.total}</td>
        </tr>
      )}
    </>
  );
}

interface RouteTableProps extends RouteOnLegs {
  /** The state of the event that the route was scored on. */
  readonly event: TimeOEvent;
  readonly outlook: Outlook | undefined;
}

const headings = ["Control", "Leg", "Arrive", "Wait", "Window", "Time to spare", "Points", "Total"];

export function RouteTable({ event, legs, route, outlook }: RouteTableProps): ReactElement {
  const style = useTimeStyle();
  const latest = useMemo(
    () => ({ route, rows: routeRows(event, legs, route, outlook) }),
    [event, legs, route, outlook],
  );
  // A better route that arrives while a leg is being typed waits, so that the field keeps its meaning.
  const [held, setHeld] = useState<{ route: ScoredRoute; rows: RouteRow[] }>();
  const shown = held ?? latest;
  const cost = penaltyAt(event.rules, shown.route.finishTime);

  return (
    <table className="times-table route-table" aria-label="Route">
      <TableHead titles={headings} />
      <tbody>
        {shown.rows.map((row, index) => (
          <RouteLine
            key={index}
            row={row}
            style={style}
            onTyping={(isTyping) => setHeld(isTyping ? shown : undefined)}
          />
        ))}
      </tbody>
      <tfoot>
        <tr>
          <th scope="row" colSpan={7}>
            {cost > shown.route.penalty ? `Penalty: ${cost}, but the score stops at 0` : "Penalty"}
          </th>
          <td data-late={shown.route.penalty > 0 || undefined}>{signed(-shown.route.penalty)}</td>
        </tr>
        <tr className="route-net">
          <th scope="row" colSpan={7}>
            Net score
          </th>
          <td>{signed(shown.route.score)}</td>
        </tr>
      </tfoot>
    </table>
  );
}
