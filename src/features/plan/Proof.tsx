import type { ReactElement } from "react";
import { signed } from "../../report/words";
import type { Answer } from "./planAdviceStore";

/** How sure a suggested route is. */
export function Proof({ answer }: { readonly answer: Answer }): ReactElement | undefined {
  const { wayOn, isSearching, request } = answer;
  if (!wayOn) return undefined;
  const isProven = wayOn.heldScore >= wayOn.upperBound;
  const verdict = isProven
    ? "Proven best"
    : `${isSearching ? "Searching" : "Not proven"}: at most ${signed(wayOn.upperBound)}`;
  return (
    <span className="plan-proof" data-proven={isProven || undefined}>
      {request.margin > 0 && `${signed(wayOn.heldScore)} if ${request.margin}% slower · `}
      {verdict}
    </span>
  );
}
