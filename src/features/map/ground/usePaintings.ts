import type { Bounds } from "leaflet";
import { useEffect, useEffectEvent, useMemo, useState } from "react";
import { useMap } from "react-leaflet";
import type { PaperSheet } from "../../../geo/placing/paperSheet";
import type { JobOptions } from "../../../jobs/job";
import { latestJob, type JobRequest } from "../../../jobs/latestJob";
import type { PaperView } from "../../../jobs/paperCanvas";
import { useBrowserValue } from "../../../ui/kit/browserHooks";
import { marginOf, overviewOf, shownPart, viewOfPart } from "./paperView";

/** Has a worker paint a part of a sheet. Undefined where it is stopped. */
export type Paint = (
  view: PaperView,
  options: Partial<JobOptions<never>>,
) => Promise<ImageBitmap | undefined>;

export interface Painting {
  readonly view: PaperView;
  readonly bitmap: ImageBitmap;
}

export interface Painter {
  readonly sheet: PaperSheet;
  /** Another function paints anew. The last paintings stay meanwhile. */
  readonly paint: Paint;
  readonly onFailure: (error: Error) => void;
}

function requestFor(
  view: PaperView,
  paint: Paint,
  show: (painting: Painting) => void,
  onFailure: Painter["onFailure"],
): JobRequest<never, ImageBitmap | undefined> {
  return {
    async run({ signal }) {
      const bitmap = await paint(view, { signal });
      // The collector does not know how large a bitmap is, and may leave many lying.
      if (signal.aborted) bitmap?.close();
      return bitmap;
    },
    onDone: (bitmap) => bitmap && show({ view, bitmap }),
    onFailure,
  };
}

/** It changes with the browser's zoom, and from one screen to another. */
export function usePixelRatio(): number {
  const now = devicePixelRatio;
  const query = useMemo(() => matchMedia(`(resolution: ${now}dppx)`), [now]);
  return useBrowserValue(query, "change", () => devicePixelRatio);
}

/** The whole sheet, coarsely. */
export function useOverview({ sheet: { paper }, paint, onFailure }: Painter): Painting | undefined {
  const [painting, setPainting] = useState<Painting>();
  const [job] = useState(latestJob);
  const fail = useEffectEvent(onFailure);
  const { x, y, width, height } = paper;
  useEffect(() => {
    job.start(requestFor(overviewOf({ x, y, width, height }), paint, setPainting, (error) => fail(error)));
    return job.cancel;
  }, [job, paint, x, y, width, height]);
  return painting;
}

/** What the screen shows of the sheet, as finely as the screen can. */
export function useCloseUp({ sheet, paint, onFailure }: Painter, pixelRatio: number): Painting | undefined {
  const map = useMap();
  const [painting, setPainting] = useState<Painting>();
  const [job] = useState(latestJob);
  const fail = useEffectEvent(onFailure);
  useEffect(() => {
    let asked: { zoom: number; part?: Bounds } = { zoom: map.getZoom() };
    function follow(): void {
      const [zoom, margin] = [map.getZoom(), marginOf(map, pixelRatio)];
      // The next painting is asked for before the edge of this one comes into view.
      const needed = shownPart(map, sheet, margin / 2);
      if (!needed || (zoom === asked.zoom && asked.part?.contains(needed))) return;
      const part = shownPart(map, sheet, margin) ?? needed;
      asked = { zoom, part };
      job.start(
        requestFor(viewOfPart(map, sheet, part, pixelRatio), paint, setPainting, (error) => fail(error)),
      );
    }
    // A pinch is painted when it has come to rest.
    const followPan = (): void => void (map.getZoom() === asked.zoom && follow());
    follow();
    map.on("moveend resize", follow).on("move", followPan);
    return () => {
      map.off("moveend resize", follow).off("move", followPan);
      job.cancel();
    };
  }, [map, job, sheet, paint, pixelRatio]);
  return painting;
}
