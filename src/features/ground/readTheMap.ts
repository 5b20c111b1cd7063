import { removeGround, setGround } from "../../event/edits/groundEdits";
import {
  correctionsOf,
  correctSymbol,
  withChangesOf,
  withCorrections,
} from "../../event/edits/groundSymbolEdits";
import type { EventMap, TimeOEvent } from "../../event/event";
import { classOf, type MapGround, type MapStyle, type SymbolMeaning } from "../../event/ground";
import { InputError } from "../../event/InputError";
import { positionsOf } from "../../event/places";
import type { GroundReading } from "../../formats/ground/reading";
import type { JobOptions } from "../../jobs/job";
import { runJob } from "../../jobs/runJob";
import { speedsForMap } from "../../legs/learned/keptSpeeds";
import { holdRace } from "../../session/derived/measuring";
import { edit, useEventStore } from "../../session/eventStore";
import { noticeRefusal, notify, type Notice } from "../../session/noticeStore";
import { useViewStore } from "../../session/viewStore";
import { allKeptSpeeds } from "../learning/keptSpeedsStore";
import {
  dismissOffers,
  dropReading,
  readingJob,
  readPartOf,
  showGround,
  stopReading,
  useGroundStore,
  type AskedReading,
} from "./groundStore";
import { readingInWords } from "./readingInWords";

/** News of a reading is on the Ground tab. A user who has gone elsewhere meanwhile gets a notice. */
function tellElsewhere(text: string, tone: Notice["tone"]): void {
  if (useViewStore.getState().tab === "ground") return;
  notify({ key: "ground", text, tone, actions: [{ label: "Show the ground", run: showGround }] });
}

function refuse(error: Error, { isCorrection, follows }: AskedReading): void {
  const cause = error instanceof InputError ? error.message : `The map could not be read: ${error.message}`;
  const problem = `${cause} ${follows ? "Legs do not follow the map." : "Nothing has changed."}`;
  if (isCorrection) {
    dropReading();
    // The top of the tab may be far above the symbol.
    return notify({ key: "ground", text: problem, tone: "problem" });
  }
  stopReading(problem);
  tellElsewhere(problem, "problem");
}

function takeReading(ground: MapGround, notes: readonly string[], { follows, replaced }: AskedReading): void {
  const before = useEventStore.getState().whole;
  edit("Read the map", (event) => setGround(event, ground), follows);
  const lines = readingInWords(
    { ...before, ground: before.ground ?? replaced },
    useEventStore.getState().whole,
    ground,
    notes,
  );
  useGroundStore.setState({ report: { parts: new WeakSet([readPartOf(ground)]), lines } });
  // The news of the map itself is showing too, and both in full would cover it.
  const doubts = ground.symbols.some(({ doubt }) => doubt) ? ["Some symbols are in doubt."] : [];
  const { whole: event } = useEventStore.getState();
  const offer =
    !event.learned && speedsForMap(event, allKeptSpeeds()) ? ["You kept speeds that may suit it."] : [];
  tellElsewhere([...(follows ? [lines[0], ...doubts] : lines), ...offer].join(" "), "news");
}

function takeCorrection(ground: MapGround, older: MapGround, names: readonly string[]): void {
  // The report stays where it is, so that the list below it does not jump.
  const parts = useGroundStore.getState().report?.parts;
  if (parts?.has(readPartOf(older))) parts.add(readPartOf(ground));
  const corrected = names.length === 1 ? `“${names[0]}”` : `${names.length} symbols`;
  edit(`Correct ${corrected}`, (event) => ({ ...event, ground }));
}

function take({ ground: read, notes }: GroundReading, asked: AskedReading): void {
  const { changes, isCorrection, replaced } = asked;
  const older = useEventStore.getState().whole.ground ?? replaced;
  const ground = withChangesOf(older && withCorrections(older, changes), read);
  // First, or its own edit would outdate the reading.
  useGroundStore.setState({ reading: undefined });
  if (older && isCorrection) takeCorrection(ground, older, [...changes.keys()]);
  else takeReading(ground, notes, asked);
}

async function readInWorker(
  event: TimeOEvent,
  map: EventMap,
  { style, changes, replaced }: AskedReading,
  options: JobOptions<number>,
): Promise<GroundReading | undefined> {
  const { pictureFiles } = await import("./pictureFiles");
  const [sheets, places] = [await pictureFiles(map), positionsOf(event)];
  const { paper, corners } = map.sheets.at(0) ?? {};
  if (!paper || !corners) return runJob("ground", { sheets, style, places }, options);
  const older = event.ground ?? replaced;
  const corrections = older && correctionsOf(withCorrections(older, changes));
  const request = { bytes: sheets[0].bytes, sheet: { paper, corners }, style, places, corrections };
  return runJob("vectorGround", request, options);
}

/** Takes the place of a reading that is under way, and keeps what that was asked for unless this asks otherwise. */
function startReading(wish: Partial<AskedReading>): void {
  const { whole: event } = useEventStore.getState();
  const { map, ground } = event;
  if (!map) return;
  const style = ground?.style === "street" ? undefined : ground?.style;
  const underWay = useGroundStore.getState().reading;
  const asked: AskedReading = { style, changes: new Map(), isCorrection: true, ...underWay, ...wish };
  dismissOffers();
  useGroundStore.setState({ reading: { ...asked, share: 0 }, problem: undefined });
  readingJob.start({
    run: (options: JobOptions<number>) => readInWorker(event, map, asked, options),
    onProgress: (share) => useGroundStore.setState({ reading: { ...asked, share } }),
    onDone(reading) {
      try {
        if (reading) take(reading, asked);
      } catch (error) {
        refuse(error as Error, asked);
      }
    },
    onFailure: (error) => refuse(error, asked),
  });
}

/**
 * Reads the open event's map, as one undo step. Without a style it keeps that of the last reading, and the first
 * is judged from the map.
 */
export function readTheMap(style?: MapStyle): void {
  if (!useEventStore.getState().whole.map) return;
  showGround();
  startReading({ isCorrection: false, ...(style && { style }) });
}

/** Reads the map in the undo step of the last edit. No route is sought meanwhile, as it would be for other legs. */
export function readWithLastEdit(replaced?: MapGround): void {
  startReading({ isCorrection: false, follows: useEventStore.getState().whole, replaced });
  holdRace(
    new Promise<void>((resolve) => {
      const stop = useGroundStore.subscribe(({ reading }) => reading ?? (stop(), resolve()));
    }),
  );
}

/**
 * Says what a symbol is, as one undo step. A map's own symbols decide what covers what, so their ground is read
 * again, and corrections that come meanwhile join the same step.
 */
export function correct(name: string, to: SymbolMeaning): void {
  const { ground } = useEventStore.getState().whole;
  if (ground?.readFrom !== "symbols") {
    return noticeRefusal(() => edit(`Correct “${name}”`, (event) => correctSymbol(event, name, to)));
  }
  const underWay = useGroundStore.getState().reading;
  const changes = new Map(underWay?.changes).set(name, to);
  if (ground.symbols.some((symbol) => symbol.name === name && classOf(symbol) === to)) changes.delete(name);
  if (changes.size === 0 && underWay?.isCorrection !== false) dropReading();
  else startReading({ changes });
}

export function stopUsingGround(): void {
  readingJob.cancel();
  useGroundStore.setState({ reading: undefined, problem: undefined, picked: undefined });
  edit("Stop using the read ground", (event) => (event.ground ? removeGround(event) : event));
  const text = "Leg times no longer come from the map. Undo brings the ground back, with your corrections.";
  notify({ key: "ground", text, tone: "news" });
}
