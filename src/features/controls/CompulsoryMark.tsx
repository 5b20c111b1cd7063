import type { ReactElement } from "react";

/** A circle in a diamond, as on the map. Whatever it stands beside says "compulsory" in words. */
export function CompulsoryMark(): ReactElement {
  return (
    <svg className="compulsory-mark" width={14} height={14} viewBox="-7 -7 14 14" aria-hidden>
      <path d="M-6.3 0L0 -6.3L6.3 0L0 6.3Z" fill="none" stroke="currentColor" strokeWidth={1.3} />
      <circle r={2.3} fill="none" stroke="currentColor" strokeWidth={1.3} />
    </svg>
  );
}
