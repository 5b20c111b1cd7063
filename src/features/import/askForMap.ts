import type { EventMap, TimeOEvent } from "../../event/event";
import { isCourseProject } from "../../formats/vector/vectorKindOf";
import { dismissNotice, notify } from "../../session/noticeStore";
import type { EventFollower } from "../../session/eventStore";
import { readAsset } from "../../storage/assets";
import type { PendingImport } from "./importStore";
import { openFiles, pickMapFiles } from "./openFiles";

const key = "map-request";

function openAsMap(bytes: Uint8Array, name: string): void {
  void openFiles([new File([bytes as Uint8Array<ArrayBuffer>], name)], "map");
}

async function reuse({ name, sheets: [{ image }] }: EventMap): Promise<void> {
  const bytes = await readAsset(image).catch(() => undefined);
  // The ending keeps a name with a dot in it whole.
  if (bytes) openAsMap(bytes, `${name}.map`);
  else pickMapFiles();
}

/** For a course that came without its map: asks for the file that it names, and offers those that are at hand. */
export function askForMap(
  { map, onPaper }: TimeOEvent,
  { request, preview, open: last }: PendingImport,
): void {
  if (map) return;
  const named = onPaper?.mapFile ?? preview.files.find(({ mapFile }) => mapFile)?.mapFile;
  const lastMap = last.map?.kind ? last.map : undefined;
  // A map that was opened by itself was waiting for this course.
  if (lastMap && !onPaper && last.controls.length === 0) return void reuse(lastMap);
  const project = request.files.find(({ bytes }) => isCourseProject(bytes));
  const actions = [
    ...(named ? [{ label: `Choose ${named}…`, run: pickMapFiles }] : []),
    ...(lastMap ? [{ label: `Use the map “${lastMap.name}”`, run: () => void reuse(lastMap) }] : []),
    ...(project
      ? [{ label: "Show the project as the map", run: () => openAsMap(project.bytes, project.name) }]
      : []),
  ];
  if (actions.length === 0) return;
  const lack = named
    ? `This course is set on the map ${named}. Open that file`
    : "This course has no map. Open its map";
  notify({ key, text: `${lack}, and legs follow its ground.`, tone: "news", actions });
}

/** The request, and the news of the map that answered it, are over once the map changes or another event is opened. */
export const mapRequestFollowsEvent: EventFollower = ({ id, event }, before) => {
  if (id !== before.id || event.map?.sheets !== before.event.map?.sheets)
    for (const each of [key, "vector-map"]) dismissNotice(each);
};
