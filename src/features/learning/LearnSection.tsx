import type { ReactElement } from "react";

/** Offers the leg times that the results teach, and shows the fit. */
export function LearnSection(): ReactElement | null {
  return null;
}
