import { useMemo, useState, type ReactElement } from "react";
import type { TimeOEvent } from "../../event/event";
import { routeRows, type RouteRow } from "../../report/routeRows";
import { signed } from "../../report/words";
import type { RouteOnLegs, ScoredRoute } from "../../rules/solution";
import { useTimeStyle } from "../../session/viewStore";
import { TableHead } from "../../ui/kit/TableHead";
import { RouteLine } from "./RouteLine";
import "./RouteTable.css";

interface RouteTableProps extends RouteOnLegs {
  /** The state of the event that the route was scored on. */
  readonly event: TimeOEvent;
}

const headings = ["Control", "Leg", "Arrive", "Wait", "Window", "Time to spare", "Points", "Total"];

export function RouteTable({ event, legs, route }: RouteTableProps): ReactElement {
  const style = useTimeStyle();
  const latest = useMemo(() => ({ route, rows: routeRows(event, legs, route) }), [event, legs, route]);
  // A better route that arrives while a leg is being typed waits, so that the field keeps its meaning.
  const [held, setHeld] = useState<{ route: ScoredRoute; rows: RouteRow[] }>();
  const shown = held ?? latest;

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
            Penalty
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
