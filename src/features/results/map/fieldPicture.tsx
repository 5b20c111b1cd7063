import type { ReactElement } from "react";
import { stepFrom } from "../../../geo/plane";
import type { ControlVisits, LegRuns, RankedRunner } from "../../../insight/review/review";
import { counted } from "../../../report/words";
import { CostMark } from "../../check/CostMark";
import type { ReviewPicture } from "./reviewPicture";
import { trafficOf } from "./traffic";
import { TrafficLines } from "./TrafficLines";

/** More lines would hide the map, and make it slow. */
const mostLines = 600;

/** A disc around the origin, filled from the top by the share of runners who came. */
function ShareMark({ share, radius }: { readonly share: number; readonly radius: number }): ReactElement {
  if (share === 0) return <CostMark band="never" radius={radius} />;
  // An arc cannot end where it begins.
  const { x, y } = stepFrom({ x: 0, y: 0 }, (2 * Math.min(share, 0.9999) - 0.5) * Math.PI, radius);
  return (
    <g className="review-share">
      <circle r={radius} />
      <path d={`M0 0V${-radius}A${radius} ${radius} 0 ${share > 0.5 ? 1 : 0} 1 ${x} ${y}Z`} />
    </g>
  );
}

const iconOf = (share: number): ReactElement => (
  <svg className="cost-icon review-key-icon" viewBox="-10 -10 20 20" aria-hidden>
    <ShareMark share={share} radius={9} />
  </svg>
);

/** How many came to each control and ran each leg. Undefined where the results have totals only. */
export function fieldPicture(
  ranking: readonly RankedRunner[],
  controls: readonly ControlVisits[],
  legRuns: readonly LegRuns[] = [],
): ReviewPicture | undefined {
  const runs = ranking.filter(({ run }) => run).length;
  if (runs === 0) return undefined;
  const shares = new Map(controls.map(({ code, visits }) => [code, visits / runs]));
  const traffic = trafficOf(legRuns);
  const most = traffic.at(0)?.runners;
  return {
    remarks: new Map(
      controls.map(({ code, visits }) => [code, visits > 0 ? counted(visits, "visit") : "nobody"]),
    ),
    inside(code, radius) {
      const share = shares.get(code);
      return share !== undefined && <ShareMark share={share} radius={radius - 1} />;
    },
    beneath: (symbols) => <TrafficLines traffic={traffic} mostLines={mostLines} symbols={symbols} />,
    keyItems: (
      <>
        <li>{iconOf(0.7)} Share who came</li>
        {controls.some(({ visits }) => visits === 0) && <li>{iconOf(0)} Nobody</li>}
        {most !== undefined && (
          <li>
            <span className="review-key-line" data-traffic /> Up to {counted(most, "runner")} on a leg, either
            way
            {traffic.length > mostLines && ` (the ${mostLines} busiest legs)`}
          </li>
        )}
      </>
    ),
  };
}
