import type { ReactElement } from "react";
import { signed } from "../../report/words";
import { Button } from "../../ui/kit/Button";
import { askLonger, isUnfinished, useAnswer, type Answer, type Topic } from "./planAdviceStore";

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

/** Shows only where a search has ended without a sure answer. */
export function SearchOn({ topic }: { readonly topic: Topic }): ReactElement | undefined {
  const answer = useAnswer(topic);
  if (!answer || !isUnfinished(answer)) return undefined;
  return (
    <>
      {answer.failure !== undefined && <span className="plan-late">{answer.failure}</span>}
      <Button onClick={() => askLonger(topic)}>
        {answer.failure === undefined ? "Search longer" : "Search again"}
      </Button>
    </>
  );
}
