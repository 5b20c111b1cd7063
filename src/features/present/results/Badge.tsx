import type { ReactElement } from "react";
import type { Starter } from "../../../insight/present/starters";

export const badgeRadius = 11;
const star = "M0-8L2.1-2.9L7.6-2.5L3.4 1.1L4.7 6.5L0 3.6L-4.7 6.5L-3.4 1.1L-7.6-2.5L-2.1-2.9Z";

/** A runner's mark, around the origin: the same on the map and on the scoreboard. */
export function Badge({ starter: { lane, initials } }: { starter: Starter }): ReactElement {
  return (
    <g className="replay-badge" data-lane={lane}>
      <circle className="replay-badge-rim" r={badgeRadius + 0.75} />
      <circle className="replay-badge-disc" r={badgeRadius - 0.5} />
      {lane === "best" ? (
        <path d={star} />
      ) : (
        <text y="0.35em" fontSize={[...initials].length > 2 || /[MW]/.test(initials) ? 9 : 11}>
          {initials}
        </text>
      )}
    </g>
  );
}
