import type { LegChange } from "../../event/edits/legEdits";
import { enterLegs } from "../../legs/legEntry";
import { edit } from "../../session/eventStore";

/** Every change from the grid and the route table, of one leg or a block, is one undo step. */
export function changeLegs(verb: string, changes: readonly LegChange[]): void {
  const what = changes.length === 1 ? `leg ${changes[0].from} to ${changes[0].to}` : `${changes.length} legs`;
  edit(`${verb} ${what}`, (event) => enterLegs(event, changes));
}
