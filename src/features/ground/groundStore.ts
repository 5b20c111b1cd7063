import { create } from "zustand";
import type { TimeOEvent } from "../../event/event";
import type { Corrections } from "../../event/edits/groundSymbolEdits";
import type { MapGround, MapStyle } from "../../event/ground";
import { latestJob } from "../../jobs/latestJob";
import { useEventStore, type EventFollower } from "../../session/eventStore";
import { dismissNotice, notify } from "../../session/noticeStore";
import { showTab, useViewStore } from "../../session/viewStore";
import { chooseTool } from "../map/mapStore";

export interface AskedReading {
  readonly style: MapStyle | undefined;
  /** Corrections that the event gets with the reading. */
  readonly changes: Corrections;
  /** It is only for their sake. */
  readonly isCorrection: boolean;
  /** The event as left by the edit whose undo step the reading shares. */
  readonly follows?: TimeOEvent;
  /** The ground that went with the last map, for what the user changed in it. */
  readonly replaced?: MapGround;
}

interface GroundState {
  /** While the map is being read: what was asked for, and how far it has come, from 0 to 1. */
  readonly reading: (AskedReading & { readonly share: number }) | undefined;
  /** Why the last reading changed nothing. */
  readonly problem: string | undefined;
  /** What the last reading had to say. It holds for as long as the event's ground has one of these parts. */
  readonly report: { readonly parts: WeakSet<object>; readonly lines: readonly string[] } | undefined;
  /** The name of the symbol whose class can be changed, and whether the map singles it out. */
  readonly picked: { readonly name: string; readonly isLit: boolean } | undefined;
  /** The names of the symbols that the pointer or the focus is on in the legend. */
  readonly pointed: readonly string[] | undefined;
  readonly isShown: boolean;
  readonly opacity: number;
}

const untouched = {
  reading: undefined,
  problem: undefined,
  report: undefined,
  picked: undefined,
  pointed: undefined,
};

/** The map's own lines and contours still show through. */
const usualOpacity = 0.8;

export const useGroundStore = create<GroundState>(() => ({
  ...untouched,
  isShown: true,
  opacity: usualOpacity,
}));

/** What stays the same object in a ground until the map is read again or moved. */
export const readPartOf = (ground: MapGround): object => ground.grid ?? ground.streets ?? ground;

export const readingJob = latestJob();

export function dropReading(): void {
  readingJob.cancel();
  useGroundStore.setState({ reading: undefined });
}

export function stopReading(problem = "The reading was stopped. Nothing has changed."): void {
  readingJob.cancel();
  useGroundStore.setState({ reading: undefined, problem });
}

/** The notices whose words and buttons are about the map as it was. */
export function dismissOffers(): void {
  for (const key of ["placing", "ground"]) dismissNotice(key);
}

/** A map's own symbols are painted with the corrections that they had, and undo must not be followed by a new edit. */
const dropOutdatedReading: EventFollower = ({ whole }, before) => {
  const { reading } = useGroundStore.getState();
  const [now, old] = [whole.ground, before.whole.ground];
  if (!reading || !(now?.readFrom ?? old?.readFrom)) return;
  const isUndoOrRedo = [before.past, before.future].some((steps) => steps.at(-1)?.whole === whole);
  if (now?.symbols === old?.symbols && !(isUndoOrRedo && (reading.changes.size > 0 || reading.follows)))
    return;
  dropReading();
  const text = reading.isCorrection
    ? "Your last correction was still being read, and was not made."
    : "The ground changed while the map was being read, so the reading was stopped.";
  notify({ key: "ground", text, tone: "problem" });
};

/** A reading holds only for the event and the map that it began with. */
export const groundFollowsEvent: EventFollower = (now, before) => {
  const { id, event, past } = now;
  // A conflicting copy has another id, but is the same work going on, as its history shows.
  const isAnother = id !== before.id && past.length === 0;
  if (!isAnother && event.map?.sheets === before.event.map?.sheets) return dropOutdatedReading(now, before);
  if (useGroundStore.getState().reading) {
    const cause = isAnother ? "Another event was opened" : "The map changed";
    notify({ tone: "problem", text: `${cause} while the map was being read, so the reading was stopped.` });
  }
  readingJob.cancel();
  dismissOffers();
  useGroundStore.setState(untouched);
};

export function pickSymbol(name: string | undefined): void {
  useGroundStore.setState({ picked: name === undefined ? undefined : { name, isLit: true } });
}

/** No symbol is singled out any more, so that the map shows what a change has done. */
export function showClasses(change: Partial<GroundState> = {}): void {
  useGroundStore.setState(({ picked }) => ({
    ...change,
    picked: picked && { ...picked, isLit: false },
    pointed: undefined,
  }));
}

export function pointAt(pointed: readonly string[] | undefined): void {
  useGroundStore.setState({ pointed });
}

/** Whether the legend is open, so that a click on the map picks a symbol. */
export function useIsLegendOpen(): boolean {
  const hasLegend = useEventStore(({ event: { ground } }) => (ground?.grid ?? ground?.streets) !== undefined);
  return useViewStore((state) => state.tab === "ground") && hasLegend;
}

/** What the page calls the symbols of a ground. */
export function symbolNoun(ground: MapGround | undefined): string {
  return ground?.style === "street" ? "feature" : ground?.readFrom ? "symbol" : "colour";
}

export function showGround(): void {
  showTab("ground");
  chooseTool("select");
}
