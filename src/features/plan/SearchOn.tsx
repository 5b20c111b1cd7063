import type { ReactElement } from "react";
import { askLonger, isUnfinished, useAnswer, type Topic } from "./planAdviceStore";
import { Button } from "../../ui/kit/Button";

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
