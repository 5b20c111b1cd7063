import type { ReactElement } from "react";
import type { ShortAnswer } from "../../insight/findings/shortAnswers";
import { useDerived } from "../../session/derived/derivedStore";

/** Follows a figure that a longer search might change. */
export function Unproven({ unless }: { readonly unless: boolean }): ReactElement | null {
  if (unless) return null;
  return (
    <>
      {" "}
      <span className="small-print check-unproven" title="The best found. A longer search might change it.">
        not proven
      </span>
    </>
  );
}

/** Stands where an answer is still to come, or never came. */
export function Pending(): ReactElement {
  const hasEnded = useDerived(({ check }) => check.status === "done" || check.status === "failed");
  return <span className="muted">{hasEnded ? "Not checked." : "Checking…"}</span>;
}

export function Answer({ answer }: { readonly answer: ShortAnswer | undefined }): ReactElement {
  if (!answer) return <Pending />;
  return (
    <span>
      {answer.text}
      <Unproven unless={answer.isProven} />
    </span>
  );
}
