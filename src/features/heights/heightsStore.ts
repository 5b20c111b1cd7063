import { create } from "zustand";
import { InputError } from "../../event/InputError";
import { positionKindOf } from "../../event/places";
import { uncoveredInWords } from "../../formats/heights/heightsInWords";
import type { JobOptions } from "../../jobs/job";
import { latestJob } from "../../jobs/latestJob";
import { runJob } from "../../jobs/runJob";
import { uncoveredCodes } from "../../legs/heights/HeightGrid";
import { openDialog } from "../../session/dialogStore";
import { edit, useEventStore, type EventFollower } from "../../session/eventStore";
import { dismissNotice, noticeRefusal, notify } from "../../session/noticeStore";

interface HeightsState {
  /** From 0 to 1 while heights are being read. */
  readonly share: number | undefined;
  readonly problem: string | undefined;
}

const idle: HeightsState = { share: undefined, problem: undefined };

export const useHeightsStore = create<HeightsState>(() => idle);

const job = latestJob();

export function cancelHeights(): void {
  job.cancel();
  useHeightsStore.setState(idle);
}

/** Takes the heights around the open event from a GeoTIFF, or without one from the tile service. */
export function takeHeights(file?: File): void {
  const { id, whole: event } = useEventStore.getState();
  const request = {
    event: { ...event, heights: undefined },
    file: file && { name: file.name, content: file },
  };
  const refuse = (problem: string): void => useHeightsStore.setState({ share: undefined, problem });
  useHeightsStore.setState({ share: 0, problem: undefined });
  job.start({
    run: (options: JobOptions<number>) => runJob("heights", request, options),
    onProgress: (share) => useHeightsStore.setState({ share }),
    onDone(heights) {
      const now = useEventStore.getState();
      if (now.id !== id || positionKindOf(now.whole) !== positionKindOf(event)) {
        return refuse("The event changed while the heights were being read. Try again.");
      }
      useHeightsStore.setState(idle);
      noticeRefusal(() =>
        edit(event.heights ? "Replace the heights" : "Add heights", (open) => ({ ...open, heights })),
      );
    },
    onFailure: (error) =>
      refuse(error instanceof InputError ? error.message : `The heights could not be read: ${error.message}`),
  });
}

/** The Heights dialog shows how it goes. */
export function openHeightsFile(file: File): void {
  openDialog("heights");
  takeHeights(file);
}

export function removeHeights(): void {
  cancelHeights();
  edit("Remove the heights", (event) => (event.heights ? { ...event, heights: undefined } : event));
}

const key = "uncovered";
const actions = [{ label: "Heights…", run: () => openDialog("heights") }];

/** Says so when an edit puts a place where the event's heights do not reach. */
export const coverFollowsEvent: EventFollower = ({ whole: event }, { whole: before }) => {
  const codes = uncoveredCodes(event);
  if (codes.length === 0 || event.heights !== before.heights) dismissNotice(key);
  else if (codes.length > uncoveredCodes(before).length)
    notify({ key, text: uncoveredInWords(codes), tone: "news", actions });
};
