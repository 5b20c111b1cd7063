import { useCallback, useEffect, useMemo, useState, type ReactElement } from "react";
import { useMap, useMapEvent } from "react-leaflet";
import { InputError } from "../../../event/InputError";
import { isLatLng } from "../../../event/places";
import type { PaperSheet } from "../../../geo/placing/paperSheet";
import { runJob } from "../../../jobs/runJob";
import { dismissNotice, notify } from "../../../session/noticeStore";
import { heldAssets } from "../../../storage/assets";
import type { Project } from "../view/DrawingPane";
import { useBaseLayer } from "./baseLayer";
import { PaintedSheet } from "./PaintedSheet";
import { markUndecodable } from "./pictureAddresses";
import { sheetStyle } from "./sheetStyle";
import { asHtml } from "./StreetMap";
import type { Paint } from "./usePaintings";

const noticeKey = "undrawn-map";

/** A file that is only being placed is not held yet, and has only the address that it was lent. */
async function fileOf(name: string, address: string): Promise<Uint8Array> {
  return heldAssets.get(name) ?? new Uint8Array(await (await fetch(address)).arrayBuffer());
}

function useCredit(credit: string | undefined, { corners }: PaperSheet): void {
  const map = useMap();
  const hasStreetMap = useBaseLayer(({ source }) => source === "openStreetMap") && isLatLng(corners[0]);
  const isGivenAlready = hasStreetMap && credit === "© OpenStreetMap contributors";
  useEffect(() => {
    if (!credit || isGivenAlready) return;
    const credits = map.attributionControl.addAttribution(asHtml(credit));
    return () => void credits.removeAttribution(asHtml(credit));
  }, [map, credit, isGivenAlready]);
}

interface VectorSheetProps {
  readonly image: string;
  readonly address: string;
  readonly sheet: PaperSheet;
  readonly project: Project;
}

/** An OCAD, Mapper or OpenStreetMap file in its place. It must be made anew for another file. */
export function VectorSheet({ image, address, sheet: given, project }: VectorSheetProps): ReactElement {
  // The placing dialog makes its sheets anew with every key.
  const place = JSON.stringify(given);
  const sheet = useMemo(() => JSON.parse(place) as PaperSheet, [place]);
  const [file] = useState(() => fileOf(image, address));
  const [credit, setCredit] = useState<string>();
  const [hasFailed, setHasFailed] = useState(false);
  useCredit(credit, sheet);

  const { x, y, width, height } = sheet.paper;
  const paint = useCallback<Paint>(
    async (view, options) => {
      const bytes = await file;
      setCredit((await runJob("openVectorMap", { bytes })).credit);
      return runJob("paintMap", { bytes, view, paper: { x, y, width, height } }, options);
    },
    [file, x, y, width, height],
  );

  useMapEvent("moveend", () => setHasFailed(false));
  useEffect(() => (hasFailed ? () => dismissNotice(noticeKey) : undefined), [hasFailed]);
  function onFailure(error: Error): void {
    if (error instanceof InputError && heldAssets.has(image)) return markUndecodable(image);
    setHasFailed(true);
    const actions = [{ label: "Try again", run: () => setHasFailed(false) }];
    notify({
      key: noticeKey,
      text: `The map could not be drawn. ${error.message}`,
      tone: "problem",
      actions,
    });
  }

  if (hasFailed) return <div className="map-sheet-missing" style={sheetStyle(sheet.corners, project)} />;
  return <PaintedSheet sheet={sheet} paint={paint} onFailure={onFailure} project={project} />;
}
