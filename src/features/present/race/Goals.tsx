import { Circle, CircleCheck } from "lucide-react";
import type { ReactElement } from "react";
import type { Goal } from "../../../insight/present/goals";
import { counted } from "../../../report/words";

/** As many lines as the scoreboard has room for under each of two runners. */
const mostLines = 4;

/** The compulsory controls and the groups, ticked off as the runner goes. */
export function Goals({ goals }: { goals: readonly Goal[] }): ReactElement | null {
  if (goals.length === 0) return null;
  const named = goals.length > mostLines ? mostLines - 1 : mostLines;
  const rest = goals.slice(named);
  const progress = `${rest.filter(({ isMet }) => isMet).length} done`;
  const others = {
    name: counted(rest.length, "more group"),
    progress,
    isMet: rest.every(({ isMet }) => isMet),
  };
  return (
    <ul className="race-goals">
      {[...goals.slice(0, named), ...(rest.length > 0 ? [others] : [])].map((goal, index) => (
        <li key={index} data-met={goal.isMet || undefined}>
          {goal.isMet ? <CircleCheck aria-hidden /> : <Circle aria-hidden />}
          <span className="race-goal-name" title={goal.name}>
            {goal.name}
          </span>{" "}
          <span>{goal.progress}</span>
        </li>
      ))}
    </ul>
  );
}
