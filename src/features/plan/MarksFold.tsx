import type { ReactElement } from "react";
import { findControl } from "../../event/places";
import { toggleAvoid, toggleMustTake } from "../../insight/plan/planEdits";
import { useEvent } from "../../session/eventStore";
import { ControlChips } from "./ControlChips";
import { Fold } from "./Fold";
import { usePlan } from "./planStore";

export function MarksFold(): ReactElement {
  const event = useEvent();
  const { mustTake, avoid } = usePlan();
  const listed = (verb: string, codes: readonly string[]): string[] => {
    const present = codes.filter((code) => findControl(event, code));
    return present.length > 0 ? [`${verb} ${present.join(", ")}`] : [];
  };
  return (
    <Fold
      title="Must take and avoid"
      setting={[...listed("take", mustTake), ...listed("avoid", avoid)].join(" · ")}
    >
      <ControlChips label="Must take" chosen={mustTake} toggle={toggleMustTake} />
      <ControlChips label="Avoid, even in passing" chosen={avoid} toggle={toggleAvoid} />
    </Fold>
  );
}
