import { create } from "zustand";
import { emptyEvent, type Metres, type TimeOEvent } from "../../event/event";
import type { InputFile } from "../../formats/import/contents";
import { flattenAround, tidied } from "../../geo/flatten";
import { moveCorners, type Corners } from "../../geo/placing/corners";
import { mapInWords } from "../../formats/vector/mapInWords";
import type { MapOutline, OwnPlace } from "../../geo/placing/ownPlace";
import type { Box } from "../../geo/plane";
import type { OpenedVectorMap } from "../../jobs/vectorFile";
import { groundOf } from "../../geo/placing/groundOf";
import { tieToWorld, type Tie } from "../../geo/placing/tieToWorld";
import { waysToPlace, type Footing, type Way } from "../../geo/placing/waysToPlace";
import { openDialog, useDialogStore } from "../../session/dialogStore";
import { edit, useEventStore } from "../../session/eventStore";
import { dismissNotice, notify, useNoticeStore } from "../../session/noticeStore";
import { openAsNew } from "../../storage/myEvents";
import { groundNews, withMap } from "../ground/groundOnNewMap";
import { readTheMap } from "../ground/readTheMap";
import { usePictureAddresses } from "../map/ground/pictureAddresses";
import { noticeMissingPart } from "../offline/updateStore";
import { setEventMap } from "./eventMapEdits";
import { vectorMapNews } from "./vectorMapNews";

/** Something that waits to be placed: a new map, the event's own map, or a whole event in metres. */
export interface Placing {
  readonly purpose: "open" | "move" | "tie";
  /** The one to begin with, where it is not the usual one. */
  readonly method?: "system";
  readonly name: string;
  /** The names under which its pictures are shown. */
  readonly images: readonly string[];
  /** Its sheets on a plane with y upwards: in pixels for a plain picture, otherwise in metres. */
  readonly drawing: readonly Corners<Metres>[];
  readonly footing?: Footing;
  readonly ways: readonly Way[];
  /** Its pictures, or the one file of a vector map. */
  readonly pictures?: readonly Blob[];
  readonly paper?: Box;
  /** Given for a vector map that is being opened. */
  readonly vector?: MapOutline & OpenedVectorMap;
  /** Where that lies in an event of its own. */
  readonly own?: OwnPlace;
  readonly files?: readonly InputFile[];
  readonly dotsPerInch?: number;
  readonly pages?: { readonly shown: number; readonly count: number };
  readonly note?: string;
}

export interface Placement {
  readonly sheets: readonly Corners[];
  readonly tie?: Tie;
  /** What was taken to be so, without asking. */
  readonly note?: string;
}

export const usePlacingStore = create<{ placing?: Placing }>(() => ({}));

/** Shows the placing in its dialog, and lends its pictures an address until it is over. */
export function beginPlacing(placing: Placing): void {
  const lent = new Map(
    placing.pictures?.map((blob, index) => [placing.images[index], URL.createObjectURL(blob)]),
  );
  usePictureAddresses.setState((addresses) => new Map([...addresses, ...lent]), true);
  // Old news would crowd the views out of the dialog.
  for (const { key, tone } of useNoticeStore.getState().notices) if (tone === "news") dismissNotice(key);
  openDialog("place-map");
  usePlacingStore.setState({ placing });
  const stopWatchingDialog = useDialogStore.subscribe(({ dialog }) => {
    if (dialog !== "place-map") usePlacingStore.setState({ placing: undefined });
  });
  const stop = usePlacingStore.subscribe(() => {
    stop();
    stopWatchingDialog();
    usePictureAddresses.setState(
      (addresses) => new Map([...addresses].filter(([name]) => !lent.has(name))),
      true,
    );
    for (const address of lent.values()) URL.revokeObjectURL(address);
  });
}

export function flatDrawing(sheets: readonly Corners[]): Corners<Metres>[] {
  const flat = flattenAround(sheets[0][3]);
  return sheets.map((corners) => moveCorners(corners, (corner) => flat.toMetres(corner)));
}

export function beginMovingMap(): void {
  const { map } = useEventStore.getState().whole;
  if (!map) return;
  const drawing = flatDrawing(map.sheets.map(({ corners }) => corners));
  beginPlacing({
    purpose: "move",
    name: map.name,
    images: map.sheets.map(({ image }) => image),
    paper: map.sheets[0]?.paper,
    drawing,
    ways: [],
  });
}

/** For an event in metres. */
export async function beginTying(method?: Placing["method"]): Promise<void> {
  const { whole: event } = useEventStore.getState();
  const sheets = event.map?.sheets ?? [];
  const drawing = sheets.map(({ corners }) => corners as Corners<Metres>);
  const points = [...(groundOf(event) as Metres[]), ...drawing.flat()];
  const [[west, east], [south, north]] = (["x", "y"] as const).map((axis) => {
    const values = points.map((point) => point[axis]);
    return [Math.min(...values) - 1, Math.max(...values) + 1];
  });
  const footing: Footing = {
    sheets: [
      [
        { x: west, y: north },
        { x: east, y: north },
        { x: east, y: south },
        { x: west, y: south },
      ],
    ],
  };
  const ways = await waysFor("tie", footing);
  beginPlacing({
    purpose: "tie",
    method,
    name: event.name,
    images: sheets.map(({ image }) => image),
    paper: sheets[0]?.paper,
    drawing,
    footing,
    ways,
  });
}

/** The readings of a footing, judged by the open event. */
export async function waysFor(purpose: Placing["purpose"], footing: Footing): Promise<Way[]> {
  const { whole: event } = useEventStore.getState();
  if (purpose !== "tie") return waysToPlace(footing, groundOf(event));
  const sheets = (event.map?.sheets ?? []).map(({ corners }) => corners as Corners<Metres>);
  const ways = await waysToPlace(footing, [...groundOf(event), ...sheets.flat()]);
  return ways.flatMap(({ tie, ...way }) =>
    tie ? { ...way, tie, sheets: sheets.map((corners) => moveCorners(corners, tie)) } : [],
  );
}

/** One undo step, or a new event. An InputError leaves the open event untouched. */
export async function applyPlacing(
  placing: Placing,
  { sheets, tie, note }: Placement,
  destination: "open" | "new",
): Promise<void> {
  const { purpose, name, pictures, paper, vector } = placing;
  const corners = sheets.map((sheet) => moveCorners(sheet, tidied));
  const tied = (event: TimeOEvent): TimeOEvent =>
    tie && destination === "open" ? tieToWorld(event, tie) : event;
  if (pictures && destination === "new") openAsNew(emptyEvent(name));
  const before = useEventStore.getState().whole;
  if (pictures) {
    await setEventMap(
      {
        name,
        kind: vector?.kind,
        sheets: pictures.map((picture, index) => ({ picture, corners: corners[index], paper })),
      },
      tied,
    );
  } else if (purpose === "tie") {
    edit("Tie the event to the world", tied);
  } else {
    edit("Move the map", (event) => {
      const { map } = event;
      if (!map) return event;
      const moved = map.sheets.map((sheet, index) => ({ ...sheet, corners: corners[index] }));
      return withMap(event, { ...map, sheets: moved });
    });
  }
  const done =
    purpose === "tie" ? "The event is now in latitude and longitude." : `Placed the map “${name}”.`;
  const wayBack = destination === "open" ? "Undo takes it back." : "The event you had open is in My events.";
  const after = useEventStore.getState().whole;
  if (vector) {
    const { lines, isProblem, lacksGrid } = vectorMapNews(placing.own, vector, before, after);
    return notify({
      key: "vector-map",
      text: [`Placed the map “${name}”: ${mapInWords(vector)}. ${wayBack}`, note, ...lines]
        .filter(Boolean)
        .join("\n"),
      tone: isProblem ? "problem" : "news",
      actions: lacksGrid
        ? [{ label: "Choose its grid…", run: () => void beginTying("system").catch(noticeMissingPart) }]
        : [],
    });
  }
  const news = groundNews(before, after);
  const offersReading = after.map !== undefined && (news ? news.isProblem : purpose !== "tie");
  const next =
    news?.text ?? (offersReading && "Read the map, and leg times follow its paths and vegetation.");
  notify({
    key: "placing",
    text: [`${done} ${wayBack}`, next].filter(Boolean).join("\n"),
    tone: news?.isProblem ? "problem" : "news",
    actions: offersReading ? [{ label: "Read the map", run: () => readTheMap() }] : [],
  });
}

export const isOnSampleMap = ({ map }: TimeOEvent): boolean =>
  map?.sheets[0]?.image.startsWith("sample:") ?? false;
