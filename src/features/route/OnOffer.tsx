import type { ReactElement } from "react";
import type { TimeOEvent } from "../../event/event";
import { scoringGroups } from "../../event/groups";
import { pointsOnOffer } from "../../report/sheetWords";
import { listed } from "../../report/words";
import { punchedCodes, type ScoredRoute } from "../../rules/solution";

/** What is on offer, and the bonuses of groups that a route does not complete. */
export function OnOffer({
  event,
  route,
}: {
  readonly event: TimeOEvent;
  readonly route: ScoredRoute;
}): ReactElement {
  const punched = new Set(punchedCodes(route));
  const missed = scoringGroups(event).flatMap(({ name, bonus, controls }) => {
    const lacking = controls.filter((code) => !punched.has(code));
    return bonus && lacking.length > 0 ? [{ name, bonus, lacking }] : [];
  });
  return (
    <section className="left-out" aria-label="On offer">
      <h2>On offer: {pointsOnOffer(event)}</h2>
      {missed.length > 0 && (
        <ul>
          {missed.map(({ name, bonus, lacking }, index) => (
            <li key={index}>
              No bonus of {bonus} for group {name}: the route lacks {listed(lacking)}.
            </li>
          ))}
        </ul>
      )}
    </section>
  );
}
