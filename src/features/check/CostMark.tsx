import type { ReactElement } from "react";
import { bandPercent, type CostBand } from "../../insight/findings/controlCosts";
import "./CostMark.css";

/** Each band has a sign as well as a colour. The signs are drawn in a circle of radius 10. */
const bands: Record<CostBand, { readonly sign: string; readonly words: string }> = {
  free: { sign: "M-5 0l3.5 4l6.5-8", words: "On a best route" },
  slight: { sign: "M-4.5 0h9", words: `Costs up to ${bandPercent.slight}%` },
  clear: { sign: "M-4.5-1.5l4.5 4.5l4.5-4.5", words: `Costs up to ${bandPercent.clear}%` },
  heavy: { sign: "M-4-4l4 4l4-4M-4 1l4 4l4-4", words: `Costs over ${bandPercent.clear}%` },
  never: { sign: "M-4-4l8 8M4-4l-8 8", words: "No route" },
};

/** A disc around the origin of a drawing. */
export function CostMark({
  band,
  radius,
}: {
  readonly band: CostBand;
  readonly radius: number;
}): ReactElement {
  return (
    <g className="cost-mark" data-band={band} transform={`scale(${radius / 10})`}>
      <circle r={10} />
      <path d={bands[band].sign} />
    </g>
  );
}

export function CostIcon({ band }: { readonly band: CostBand }): ReactElement {
  return (
    <svg className="cost-icon" viewBox="-10 -10 20 20" aria-hidden>
      <CostMark band={band} radius={10} />
    </svg>
  );
}

/** The items of a key to the marks that are shown. */
export function CostKeyItems({ shown }: { readonly shown: readonly CostBand[] }): ReactElement[] {
  return (Object.keys(bands) as CostBand[])
    .filter((band) => shown.includes(band))
    .map((band) => (
      <li key={band}>
        <CostIcon band={band} /> {bands[band].words}
      </li>
    ));
}
