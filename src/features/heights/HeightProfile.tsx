import type { ReactElement } from "react";
import type { LegFacts } from "../../legs/heights/legFacts";

/** A smaller range of heights is not blown up to look like a mountain. */
const leastRange = 20;

/** The heights along a leg, with a gap where they are missing. */
export function HeightProfile({ profile, length }: Pick<LegFacts, "profile" | "length">): ReactElement {
  const heights = profile.flat().map(({ height }) => height);
  const lowest = heights.reduce((least, height) => Math.min(least, height));
  const highest = heights.reduce((most, height) => Math.max(most, height));
  const range = Math.max(leastRange, highest - lowest);
  const across = (along: number): number => (100 * along) / (length || 1);
  const label = `${Math.round(lowest)} to ${Math.round(highest)} m`;

  return (
    <div className="height-profile" role="img" aria-label={`Height profile, ${label}`}>
      <svg viewBox="0 0 100 100" preserveAspectRatio="none">
        {profile.map((stretch, index) => {
          const line = stretch
            .map(({ along, height }) => `${across(along)},${88 - (84 * (height - lowest)) / range}`)
            .join(" ");
          const [left, right] = [stretch[0], stretch[stretch.length - 1]].map(({ along }) => across(along));
          return (
            <g key={index}>
              <polygon points={`${left},100 ${line} ${right},100`} />
              <polyline points={line} />
            </g>
          );
        })}
      </svg>
      <span>{label}</span>
    </div>
  );
}
