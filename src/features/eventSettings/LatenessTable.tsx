import type { ReactElement } from "react";
import type { Rules } from "../../event/event";
import { formatDuration } from "../../event/times";
import { latenessCosts } from "../../report/rulesInWords";

export function LatenessTable({ rules }: { readonly rules: Rules }): ReactElement {
  const costs = latenessCosts(rules);
  return (
    <table className="event-lateness" aria-label="What lateness costs">
      <tbody>
        <tr>
          <th scope="row">Late by</th>
          {costs.map(({ late }) => (
            <td key={late}>{formatDuration(late)}</td>
          ))}
        </tr>
        <tr>
          <th scope="row">Costs</th>
          {costs.map(({ late, penalty }) => (
            <td key={late}>{penalty ?? <span title="Past the cutoff">out</span>}</td>
          ))}
        </tr>
      </tbody>
    </table>
  );
}
