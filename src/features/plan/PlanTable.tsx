import { ArrowDown, ArrowUp, Plus, X } from "lucide-react";
import { useMemo, useRef, type ComponentProps, type MouseEvent, type ReactElement } from "react";
import { formatDuration } from "../../event/times";
import type { Outlook } from "../../insight/likely/outlook";
import type { Plan } from "../../insight/plan/plan";
import { moveStop, removeStop, toggleStop } from "../../insight/plan/planEdits";
import { codesOf, notesOn, remarkOn } from "../../insight/plan/planInWords";
import { planRows } from "../../insight/plan/planRows";
import { useTimeStyle } from "../../session/viewStore";
import { IconButton } from "../../ui/kit/Button";
import { TableHead } from "../../ui/kit/TableHead";
import { AtRisk } from "../likely/AtRisk";
import { changePlan, type ScoredPlan } from "./planStore";
import "./PlanTable.css";

interface StopButtonsProps {
  readonly code: string;
  /** The codes of all the stops, in order. */
  readonly order: readonly string[];
}

/** The button goes with its row, and the keyboard must not lose its place. */
function changeFromRow({ currentTarget }: MouseEvent, change: (plan: Plan) => Plan): void {
  currentTarget.closest<HTMLElement>(".plan-panel")?.focus({ preventScroll: true });
  changePlan(change);
}

function StopButtons({ code, order }: StopButtonsProps): ReactElement {
  const index = order.lastIndexOf(code);
  const moves = [
    { label: `Move ${code} earlier`, icon: ArrowUp, onto: order[index - 1] as string | undefined },
    { label: `Move ${code} later`, icon: ArrowDown, onto: order[index + 1] as string | undefined },
  ];
  return (
    <>
      {moves.map(({ onto, ...button }) => (
        <IconButton
          key={button.label}
          {...button}
          // Not `disabled`, which would drop the focus when a stop reaches an end.
          aria-disabled={onto === undefined}
          onClick={() => changePlan((plan) => moveStop(plan, code, onto ?? code))}
        />
      ))}
      <IconButton
        label={`Take ${code} out of the plan`}
        icon={X}
        onClick={(click) => changeFromRow(click, (plan) => removeStop(plan, code))}
      />
    </>
  );
}

function AddButton({ code }: { readonly code: string }): ReactElement {
  return (
    <IconButton
      label={`Add ${code} to the plan`}
      icon={Plus}
      onClick={(click) => changeFromRow(click, (plan) => toggleStop(plan, code))}
    />
  );
}

interface PlanTableProps {
  readonly scored: ScoredPlan;
  readonly outlook: Outlook | undefined;
}

export function PlanTable({ scored, outlook }: PlanTableProps): ReactElement {
  const { race, stops } = scored;
  const style = useTimeStyle();
  const rows = useMemo(() => planRows(race, stops), [race, stops]);
  const order = codesOf(race, stops);
  const dragged = useRef<string>(undefined);

  const dragging = (code: string): ComponentProps<"tr"> => ({
    draggable: true,
    onDragStart: ({ dataTransfer }) => {
      dragged.current = code;
      dataTransfer.setData("application/x-time-o-stop", code);
    },
    onDragEnd: () => (dragged.current = undefined),
    onDragOver: (drag) => dragged.current !== undefined && drag.preventDefault(),
    onDrop: () => changePlan((plan) => moveStop(plan, dragged.current ?? code, code)),
  });

  return (
    <table className="times-table plan-table" aria-label="Stops">
      <TableHead titles={["Control", "Arrive", "Window"]}>
        <th scope="col" title="The latest time to leave and lose no points">
          Leave by
        </th>
        <th scope="col">Points</th>
        <th scope="col">
          <span className="visually-hidden">Order</span>
        </th>
      </TableHead>
      <tbody>
        {rows.map((row, index) => {
          const { code, isStop, end, arrive, wait, lateBy, leaveBy, points, bonus, isOwed } = row;
          // Of two stops at one control, the later is the one that can be moved.
          const isMovable =
            isStop && index === rows.findLastIndex((other) => other.isStop && other.code === code);
          const notes = notesOn(row).join(" · ");
          return (
            <tr
              key={isMovable ? `stop ${code}` : index}
              data-passed={(!isStop && !end && !isOwed) || undefined}
              {...(isMovable && dragging(code))}
            >
              <th scope="row">{code}</th>
              <td>
                {arrive !== undefined && style.format(arrive)}{" "}
                {wait > 0 && <small className="plan-wait">wait {formatDuration(wait)}</small>}
              </td>
              <td className={lateBy !== undefined || arrive === undefined ? "plan-late" : "muted"}>
                {remarkOn(row, style)}{" "}
                {row.outcome === "punch" && outlook?.windowsAtRisk.includes(code) && <AtRisk />}
                {notes && <small className="plan-note">{notes}</small>}
              </td>
              <td>{leaveBy === Infinity ? "any time" : leaveBy !== undefined && style.format(leaveBy)}</td>
              <td>
                {(isStop || row.outcome === "punch") && points}
                {!!bonus && <span className="plan-bonus"> +{bonus}</span>}
              </td>
              <td className="plan-stop-buttons">
                {isMovable && <StopButtons code={code} order={order} />}
                {isOwed && !isStop && <AddButton code={code} />}
              </td>
            </tr>
          );
        })}
      </tbody>
    </table>
  );
}
