import type { TimeOEvent } from "../../event/event";
import { InputError } from "../../event/InputError";
import type { GroundReading, ReadingOptions } from "../../formats/ground/reading";
import type { Corners } from "../../geo/placing/corners";
import type { Way } from "../../geo/placing/waysToPlace";
import { runCooperatively } from "../../work/runCooperatively";
import type { Work } from "../../work/work";
import type { ImportOptions } from "../importOptions";
import { secondsLeft, untilInterrupted } from "../searching";
import { printMessage, printProgress } from "../terminal/print";

export type MapOptions = ImportOptions & { readonly seconds: number };

/** The files of `--map`, whether pictures or a vector map. */
export interface OpenedMap {
  /** Its files, for messages. */
  readonly label: string;
  /** Given where courses are set on its paper. */
  readonly scale?: number;
  readonly place: (event: TimeOEvent) => Promise<Pick<Way, "sheets" | "tie">>;
  readonly readGround: (sheets: readonly Corners[], options: ReadingOptions) => Work<GroundReading>;
  /** The event with the map in it, as the page saves it. */
  readonly withAssets: (event: TimeOEvent, sheets: readonly Corners[]) => TimeOEvent | Promise<TimeOEvent>;
}

export const tellOf =
  (label: string) =>
  (kind: "note" | "warning", text: string | undefined): void => {
    if (text) printMessage(`${kind}: ${label}: ${text}`);
  };

/** Reads a map or its ground, if that is done within the command's seconds and before Ctrl-C. */
export function readInTime<Result>(
  read: (onProgress: (share: number) => void) => Work<Result>,
  { seconds }: MapOptions,
): Promise<Result> {
  let percent = -1;
  function onProgress(share: number): void {
    if (Math.floor(100 * share) === percent) return;
    percent = Math.floor(100 * share);
    printProgress(`Reading the map: ${percent}%. Ctrl-C stops.`);
  }
  return untilInterrupted(async (signal) => {
    onProgress(0);
    const result = await runCooperatively(read(onProgress), { signal, seconds: secondsLeft(seconds) });
    if (result) return result;
    throw new InputError(
      signal.aborted
        ? "Stopped before the map was read."
        : `The map was not read within --seconds ${seconds}. Allow more with --seconds.`,
    );
  });
}
