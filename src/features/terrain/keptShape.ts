// A shape joins its event only when it is ended. Until then its points are kept beside the event.
import * as z from "zod";
import { isLatLng, positionKindOf } from "../../event/places";
import { terrainTypeNames } from "../../event/terrainTypes";
import { useEventStore, type EventFollower } from "../../session/eventStore";
import { dismissNotice, notify } from "../../session/noticeStore";
import { readLocal, sideKeyOf, writeLocal } from "../../storage/localItems";
import { chooseKind, chooseTool } from "../map/mapStore";
import { useTerrainStore, type TerrainState } from "./terrainStore";

const keptShape = z.object({
  drawing: z.enum(terrainTypeNames),
  newPoints: z.union([
    z.array(z.object({ lat: z.number(), lng: z.number() })).min(1),
    z.array(z.object({ x: z.number(), y: z.number() })).min(1),
  ]),
});

const noticeKey = "shape-unsaved";

/** The event that the shape in the store belongs to. It lags while the stores turn to another. */
let ownerId: string | undefined;

function write(id: string, { drawing, newPoints }: Pick<TerrainState, "drawing" | "newPoints">): void {
  const text = newPoints.length > 0 ? JSON.stringify({ drawing, newPoints }) : undefined;
  if (writeLocal(sideKeyOf("shape", id), text) || text === undefined) return dismissNotice(noticeKey);
  const loss = "End this shape before you close the page: the browser's storage is full or blocked.";
  notify({ key: noticeKey, tone: "problem", text: loss });
}

function read(id: string): z.infer<typeof keptShape> | undefined {
  try {
    return keptShape.parse(JSON.parse(readLocal(sideKeyOf("shape", id)) ?? ""));
  } catch {
    return undefined;
  }
}

export function keepNewShape(now: TerrainState, before: TerrainState): void {
  const { id } = useEventStore.getState();
  const hasChanged = now.newPoints !== before.newPoints || now.drawing !== before.drawing;
  // A tab that draws nothing must not wipe what another is drawing.
  if (id === ownerId && hasChanged && now.newPoints.length + before.newPoints.length > 0) write(id, now);
}

/** An event opens with its half-drawn shape in hand. */
export const newShapeFollowsEvent: EventFollower = ({ id, event }, before) => {
  if (id === before.id) return;
  ownerId = id;
  const inHand = useTerrainStore.getState();
  // One that is still in hand goes on in a conflicting copy.
  const shape = inHand.newPoints.length > 0 ? inHand : read(id);
  if (!shape) return;
  const kind = isLatLng(shape.newPoints[0]) ? "latLng" : "metres";
  if (kind !== (positionKindOf(event) ?? kind)) return;
  write(id, shape);
  useTerrainStore.setState(shape);
  chooseKind(kind);
  chooseTool("terrain");
};
