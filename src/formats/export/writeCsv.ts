import type { TimeOEvent } from "../../event/event";
import { isLatLng, positionKindOf } from "../../event/places";
import { legSource } from "../../legs/legSource";
import { legAt, type LegTable } from "../../legs/legTable";
import { routeRows } from "../../report/routeRows";
import type { RouteOnLegs } from "../../rules/solution";
import { csvText, moment, time } from "./csvText";
import { exportedPlaces } from "./exportedPlaces";

export function writeControlsCsv(event: TimeOEvent): string {
  const axes = positionKindOf(event) === "latLng" ? ["latitude", "longitude"] : ["x (m)", "y (m)"];
  const header = [
    "code",
    "kind",
    "points",
    moment("opens"),
    moment("closes"),
    ...axes,
    "height (m)",
    "description",
  ];
  const rows = exportedPlaces(event).map(({ fields, position }) => {
    const { code, kind, separate, points, opens, closes, height, description } = fields;
    const [first, second] = !position
      ? []
      : isLatLng(position)
        ? [position.lat, position.lng]
        : [position.x, position.y];
    return [
      code,
      separate ? "separate finish" : kind,
      points,
      time(opens),
      time(closes),
      first,
      second,
      height,
      description,
    ];
  });
  return csvText(header, rows);
}

export function writeLegsCsv(event: TimeOEvent, table: LegTable): string {
  const places = exportedPlaces(event).map(({ fields }) => fields);
  const rows = places.flatMap((from, row) =>
    places.flatMap((to, column) => {
      const { kind, seconds } = legAt(event, table, row, column);
      if (kind === "none") return [];
      const source = legSource(event, from.code, to.code) === "results" ? "learned" : kind;
      return [[from.code, to.code, kind === "closed" ? "closed" : time(seconds), source, from.kind, to.kind]];
    }),
  );
  return csvText(["from", "to", "time (h:mm:ss)", "source", "from kind", "to kind"], rows);
}

export function writeRouteCsv(event: TimeOEvent, { legs, route }: RouteOnLegs): string {
  const header = [
    "code",
    "visit",
    "leg (h:mm:ss)",
    moment("arrive"),
    "wait (h:mm:ss)",
    moment("opens"),
    moment("closes"),
    "points",
    "penalty",
    "total",
  ];
  const rows = routeRows(event, legs, route).map((row) => {
    const times = [row.leg?.seconds, row.arrive, row.wait, row.control?.opens, row.control?.closes];
    const [penalty, total] = row.kind === "finish" ? [route.penalty, route.score] : [undefined, row.total];
    return [row.code, row.kind, ...times.map(time), row.points, penalty, total];
  });
  return csvText(header, rows);
}
