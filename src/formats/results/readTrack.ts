import type { LatLng, TimeOEvent } from "../../event/event";
import { InputError } from "../../event/InputError";
import { grouped, limits } from "../../event/limits";
import { positionKindOf } from "../../event/places";
import { runCooperatively } from "../../work/runCooperatively";
import type { Work } from "../../work/work";
import { numberFrom } from "../import/fieldValues";
import { scanXml } from "../xml/scanXml";
import type { Found, ResultsFile } from "./found";
import { runAlong, type TrackPoint } from "./trackPunches";

/** More than two days at one a second. */
const mostPoints = 200_000;

function* scanTrack(bytes: Uint8Array): Work<{ name: string; points: TrackPoint[] }> {
  const points: TrackPoint[] = [];
  const path: string[] = [];
  let [name, text] = ["", ""];
  let position: LatLng = { lat: 0, lng: 0 };
  yield* scanXml(bytes, {
    open(tag, { lat, lon }, depth) {
      path[depth] = tag.replace(/^.*:/, "").toLowerCase();
      text = "";
      if (path[depth] === "trkpt")
        position = { lat: numberFrom(lat, "latitude"), lng: numberFrom(lon, "longitude") };
    },
    text: (piece) => void (text += piece),
    close(_, depth) {
      if (path[depth - 1] === "trk" && path[depth] === "name") name ||= text.trim();
      if (path[depth - 1] !== "trkpt" || path[depth] !== "time") return;
      // Without a zone, the answer would depend on the computer's summer time.
      const time = Date.parse(text.trim().replace(/(T[\d:.]+)$/, "$1Z")) / 1000;
      if (Number.isNaN(time)) throw new InputError("This is not a time such as 2025-06-01T10:30:00Z.");
      if (points.push({ ...position, time }) <= mostPoints) return;
      throw new InputError(`A track can have at most ${grouped(mostPoints)} points.`);
    },
  });
  return { name, points: points.sort((one, other) => one.time - other.time) };
}

/** One runner's GPX track. */
export async function readTrack(file: ResultsFile, event: TimeOEvent): Promise<Found> {
  if (positionKindOf(event) !== "latLng") {
    throw new InputError("A GPS track needs an event whose controls have a latitude and longitude.");
  }
  const { name, points } = await runCooperatively(scanTrack(file.bytes));
  if (points.length < 2) throw new InputError("This GPX file has no track with times, so it holds no run.");
  if (points[points.length - 1].time - points[0].time > limits.seconds) {
    throw new InputError("A track can last at most 7 days.");
  }
  const { warnings, notes, ...run } = await runCooperatively(runAlong(points, event));
  const runner = { name: name || file.name.replace(/^.*[\\/]|\.gpx$/gi, ""), ...run };
  return { format: "GPX track", runners: [runner], notes, warnings };
}
