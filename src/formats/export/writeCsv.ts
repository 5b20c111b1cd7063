import { groupsWith } from "../../event/edits/groupEdits";
import type { Group, TimeOEvent } from "../../event/event";
import { isLatLng, positionKindOf } from "../../event/places";
import { legSource } from "../../legs/legSource";
import { legAt, type LegTable } from "../../legs/legTable";
import { routeRows } from "../../report/routeRows";
import { routeNotes } from "../../report/routeWords";
import { isPlain, scoringOf } from "../../rules/race";
import type { RouteOnLegs } from "../../rules/solution";
import { csvText, moment, time, type Cell } from "./csvText";
import { exportedPlaces, type PlaceFields } from "./exportedPlaces";

type RuleColumn = readonly [title: string, cell: (control: PlaceFields) => Cell];

/** Only those that the event uses. A control in several groups has the values of each, in step. */
function ruleColumns(event: TimeOEvent): RuleColumn[] {
  const { controls, groups = [] } = event;
  function groupColumn(title: string, valueOf: (group: Group) => Cell): RuleColumn[] {
    function cell({ code }: PlaceFields): Cell {
      const values = groupsWith(event, code).map(valueOf);
      return values.some((value) => value !== undefined) ? values.join(";") : undefined;
    }
    return groups.some((group) => valueOf(group) !== undefined) ? [[title, cell]] : [];
  }
  const compulsory: RuleColumn = ["compulsory", (control) => control.compulsory && "yes"];
  return [
    ...(controls.some((control) => control.compulsory) ? [compulsory] : []),
    ...groupColumn("group", ({ name }) => nameInTable(name, groups)),
    ...groupColumn("group bonus", ({ bonus }) => bonus),
    ...groupColumn("group counts best", ({ countBest }) => countBest),
  ];
}

/** Without the semicolon that separates groups, and still unlike every other group's name. */
function nameInTable(name: string, groups: readonly Group[]): string {
  if (!name.includes(";")) return name;
  const plain = (text: string): string => text.replaceAll(";", ",");
  const alike = groups.filter((group) => plain(group.name) === plain(name));
  return plain(name) + (alike.length > 1 ? ` ${alike.findIndex((group) => group.name === name) + 1}` : "");
}

/** A control has a row for each of its windows. */
export function writeControlsCsv(event: TimeOEvent): string {
  const rules = ruleColumns(event);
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
    ...rules.map(([title]) => title),
  ];
  const rows = exportedPlaces(event).flatMap(({ fields, position }) => {
    const { code, kind, separate, windows = [fields], height, description } = fields;
    const [first, second] = !position
      ? []
      : isLatLng(position)
        ? [position.lat, position.lng]
        : [position.x, position.y];
    return windows.map(({ points, opens, closes }) => [
      code,
      separate ? "separate finish" : kind,
      points,
      time(opens),
      time(closes),
      first,
      second,
      height,
      description,
      ...rules.map(([, cell]) => cell(fields)),
    ]);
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
  const hasMoreRules = !isPlain(scoringOf(event));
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
    ...(hasMoreRules ? ["bonus", "note"] : []),
  ];
  const rows = routeRows(event, legs, route).map((row) => {
    const { opens, closes } = (row.control?.windows ? row.window : row.control) ?? {};
    const times = [row.leg?.seconds, row.arrive, row.wait, opens, closes === Infinity ? undefined : closes];
    const more = hasMoreRules ? [row.bonus, routeNotes(row).join(". ")] : [];
    const [penalty, total] = row.kind === "finish" ? [route.penalty, route.score] : [undefined, row.total];
    return [row.code, row.kind, ...times.map(time), row.points, penalty, total, ...more];
  });
  return csvText(header, rows);
}
