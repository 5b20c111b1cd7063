import type { ReactElement } from "react";
import type { Fix } from "../../insight/findings/finding";
import { useCheckAnswer } from "../../session/derived/derivedStore";
import { edit } from "../../session/eventStore";
import { noticeRefusal } from "../../session/noticeStore";
import { Button } from "../../ui/kit/Button";

/** Applies a fix as one undo step. Advice for an older state of the event cannot be applied. */
export function FixButton({ fix }: { readonly fix: Fix }): ReactElement {
  const { isCurrent } = useCheckAnswer();
  return (
    <Button
      className="check-fix"
      disabled={!isCurrent}
      onClick={({ currentTarget, detail }) => {
        // The next advice may be under the pointer by the second click of a double click.
        if (detail > 1) return;
        // The button goes with its finding, and the keyboard must not lose its place.
        currentTarget.closest<HTMLElement>("[tabindex='-1']")?.focus({ preventScroll: true });
        noticeRefusal(() => edit(fix.label, fix.apply));
      }}
    >
      {fix.label}
    </Button>
  );
}
