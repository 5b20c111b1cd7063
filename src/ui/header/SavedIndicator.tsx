import { Check, Ellipsis, TriangleAlert } from "lucide-react";
import type { ReactElement } from "react";
import { useSavingStore } from "../../storage/savingStore";

const looks = {
  saved: { Icon: Check, text: "Saved in this browser" },
  saving: { Icon: Ellipsis, text: "Saving in this browser" },
  failed: { Icon: TriangleAlert, text: "Not saved" },
};

export function SavedIndicator(): ReactElement {
  const state = useSavingStore(({ problem, isSaving }) =>
    problem ? "failed" : isSaving ? "saving" : "saved",
  );
  const { Icon, text } = looks[state];
  return (
    <p className="header-saved" title={text} data-problem={state === "failed" ? "" : undefined}>
      <span className="header-wide-only">{text}</span>
      <Icon size={14} aria-hidden />
    </p>
  );
}
