import { useEventStore } from "../eventStore";
import { followSolution } from "./checking";
import { nothingYet, useDerived } from "./derivedStore";
import { measureOpenEvent } from "./measuring";
import { followRace } from "./searching";

/** From now on all that is derived follows the open event: legs and race, then solution, then check. */
export function wireDerived(): void {
  useEventStore.subscribe(({ id, whole, event }, before) => {
    // The answers for another event or another course are not even shown dimmed.
    const isAnother = id !== before.id || (whole === before.whole && event !== before.event);
    if (isAnother) useDerived.setState({ race: nothingYet, solution: nothingYet, check: nothingYet });
    if (isAnother || event !== before.event) measureOpenEvent();
  });
  useDerived.subscribe(({ race, solution }, before) => {
    if (race !== before.race) followRace();
    if (race !== before.race || solution !== before.solution) followSolution();
  });
}
