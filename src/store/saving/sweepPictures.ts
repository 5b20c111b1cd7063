import { writeEventText } from "../../formats/eventJson";
import { deleteUnusedPictures } from "./database";
import { heldEvents } from "./heldEvents";
import { inTurn } from "./inTurn";
import { readPartingNotes } from "./partingNotes";

/** Frees the room of pictures that no event needs. Undo does not depend on storage: see `heldPictures`. */
export function sweepPictures(): Promise<void> {
  const sweep = (): Promise<void> =>
    deleteUnusedPictures([
      ...[...heldEvents.values()].map(({ event }) => writeEventText(event)),
      ...readPartingNotes().map(({ record }) => record.text),
    ]);
  // What is left now goes with the next sweep.
  return inTurn(sweep).catch(() => undefined);
}
