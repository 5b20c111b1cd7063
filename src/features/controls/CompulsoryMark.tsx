import type { ReactElement } from "react";

/** A bold circle, as on the map. Whatever it stands beside says "compulsory" in words. */
export function CompulsoryMark(): ReactElement {
  return (
    <svg className="compulsory-mark" width={14} height={14} viewBox="-7 -7 14 14" aria-hidden>
      <circle r={4.2} fill="none" stroke="currentColor" strokeWidth={3.2} />
    </svg>
  );
}
