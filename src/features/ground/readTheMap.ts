import { removeGround, setGround } from "../../event/edits/groundEdits";
import { withChangesOf } from "../../event/edits/groundSymbolEdits";
import type { MapStyle } from "../../event/ground";
import { InputError } from "../../event/InputError";
import { positionsOf } from "../../event/places";
import type { GroundReading } from "../../formats/ground/reading";
import type { JobOptions } from "../../jobs/job";
import { runJob } from "../../jobs/runJob";
import { edit, useEventStore } from "../../session/eventStore";
import { notify, type Notice } from "../../session/noticeStore";
import { useViewStore } from "../../session/viewStore";
import { dismissOffers, readingJob, showGround, stopReading, useGroundStore } from "./groundStore";
import { readingInWords } from "./readingInWords";

/** News of a reading is on the Ground tab. A user who has gone elsewhere meanwhile gets a notice. */
function tellElsewhere(text: string, tone: Notice["tone"]): void {
  if (useViewStore.getState().tab === "ground") return;
  notify({ key: "ground", text, tone, actions: [{ label: "Show the ground", run: showGround }] });
}

function refuse(error: Error): void {
  const cause = error instanceof InputError ? error.message : `The map could not be read: ${error.message}`;
  const problem = `${cause} Nothing has changed.`;
  stopReading(problem);
  tellElsewhere(problem, "problem");
}

function take({ ground: read, notes }: GroundReading): void {
  const before = useEventStore.getState().event;
  const ground = withChangesOf(before.ground, read);
  edit("Read the map", (event) => setGround(event, ground));
  const lines = readingInWords(before, useEventStore.getState().event, ground, notes);
  useGroundStore.setState({ reading: undefined, report: { grid: ground.grid, lines } });
  tellElsewhere(lines.join(" "), "news");
}

/**
 * Reads the open event's map, as one undo step. Without a style it keeps that of the last reading, and the first
 * is judged from the picture.
 */
export function readTheMap(asked?: MapStyle): void {
  const { event } = useEventStore.getState();
  const { map, ground } = event;
  const style = asked ?? (ground?.style === "street" ? undefined : ground?.style);
  if (!map) return;
  showGround();
  dismissOffers();
  useGroundStore.setState({ reading: { style, share: 0 }, problem: undefined });
  readingJob.start({
    async run(options: JobOptions<number>) {
      const { pictureFiles } = await import("./pictureFiles");
      const [sheets, places] = [await pictureFiles(map), positionsOf(event)];
      const [{ paper, corners }] = map.sheets;
      if (!paper) return runJob("ground", { sheets, style, places }, options);
      const corrections = new Map(
        ground?.symbols.flatMap(({ name, corrected }) => (corrected ? [[name, corrected] as const] : [])),
      );
      const request = { bytes: sheets[0].bytes, sheet: { paper, corners }, style, places, corrections };
      return runJob("vectorGround", request, options);
    },
    onProgress: (share) => useGroundStore.setState({ reading: { style, share } }),
    onDone(reading) {
      try {
        if (reading) take(reading);
      } catch (error) {
        refuse(error as Error);
      }
    },
    onFailure: refuse,
  });
}

export function stopUsingGround(): void {
  readingJob.cancel();
  useGroundStore.setState({ reading: undefined, problem: undefined, picked: undefined });
  edit("Stop using the read ground", (event) => (event.ground ? removeGround(event) : event));
  const text = "Leg times no longer come from the map. Undo brings the ground back, with your corrections.";
  notify({ key: "ground", text, tone: "news" });
}
