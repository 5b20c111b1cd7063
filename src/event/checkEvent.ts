import { checkGround, checkGroundSize } from "./checkGround";
import { checkLearned } from "./checkLearned";
import { checkResults, checkResultsSize } from "./checkResults";
import { checkScoring, checkScoringSize } from "./checkScoring";
import type { Place, Position, TerrainShape, TimeOEvent } from "./event";
import { describeValue, EventFault, type FieldPath } from "./EventFault";
import { fieldName } from "./fieldName";
import { grouped, limits } from "./limits";
import { terrainPointsLimit } from "./listLimits";
import { isLatLng, placesOf, positionKindOf } from "./places";
import { eventSchema } from "./schema";

type Part = keyof typeof eventSchema.shape;

/**
 * Throws an InputError, fit to show beside a field, if the event breaks the format or its limits.
 * Whatever it shares with `checked`, an earlier valid state, is not looked at again.
 */
export function checkEvent(event: TimeOEvent, checked?: TimeOEvent): void {
  if (Array.isArray(event.controls)) refuseTooManyControls(event.controls.length);
  checkTerrainSize(event);
  checkGroundSize(event);
  checkScoringSize(event);
  if (event.heights !== checked?.heights) checkHeightsSize(event);
  if (event.results !== checked?.results) checkResultsSize(event);
  for (const part of Object.keys(eventSchema.shape) as Part[]) {
    if (!checked || event[part] !== checked[part]) checkFields(event, part, checked);
  }
  checkCodes(event);
  checkScoring(event, checked);
  checkTerrain(event);
  if (event.heights !== checked?.heights) checkHeightRows(event);
  checkPositionKinds(event);
  checkSheets(event);
  if (event.ground && event.ground !== checked?.ground) checkGround(event.ground, checked?.ground);
  checkLegs(event, checked);
  checkLearned(event, checked);
  if (event.results && event.results !== checked?.results) checkResults(event.results);
}

/** The ground is read from one vector map, so any other sheet would be passed over. */
function checkSheets({ map }: TimeOEvent): void {
  if (!map || map.sheets.length < 2 || !map.sheets.some(({ paper }) => paper)) return;
  throw new EventFault(["map", "sheets"], 'A sheet with "paper" is a whole map, and must be the only one.');
}

function cellsIn(row: unknown): number {
  if (typeof row !== "string") return 1;
  let count = 1;
  for (let space = row.indexOf(" "); space >= 0; space = row.indexOf(" ", space + 1)) count++;
  return count;
}

// Sizes are checked first, so that too much is refused quickly. The fields may still hold anything.
function checkTerrainSize({ terrain }: TimeOEvent): void {
  if (!Array.isArray(terrain)) return;
  const shapes: readonly (TerrainShape | null)[] = terrain;
  const count = shapes.reduce(
    (sum, shape) => sum + (Array.isArray(shape?.points) ? shape.points.length : 0),
    0,
  );
  if (count > terrainPointsLimit.most) throw new EventFault(["terrain"], terrainPointsLimit.refusal(count));
}

function checkHeightsSize({ heights }: TimeOEvent): void {
  const rows: readonly unknown[] = Array.isArray(heights?.rows) ? heights.rows : [];
  const count = rows.reduce((sum: number, row) => sum + cellsIn(row), 0);
  if (count <= limits.heightCells) return;
  const message = `An event can have at most ${grouped(limits.heightCells)} heights, not ${grouped(count)}.`;
  throw new EventFault(["heights", "rows"], message);
}

function checkHeightRows({ heights }: TimeOEvent): void {
  const width = cellsIn(heights?.rows[0]);
  heights?.rows.forEach((row, index) => {
    const fault = (need: string): EventFault =>
      new EventFault(["heights", "rows", index], `Row ${index + 1} of the heights must ${need}.`);
    const cells = row.split(" ");
    const bad = cells.find((cell) => !/^(x|-?\d{1,6})$/.test(cell));
    if (bad !== undefined)
      throw fault(`be whole numbers or "x" with single spaces between, not ${describeValue(bad)}`);
    if (cells.length !== width) throw fault(`have ${width} entries like the first, not ${cells.length}`);
  });
}

/** Of a course that is known to be sound only the name is left to look at. */
function newCourses({ courses }: TimeOEvent, checked: TimeOEvent): TimeOEvent["courses"] {
  return courses?.map((course) => (checked.courses?.includes(course) ? { name: course.name } : course));
}

function checkFields(event: TimeOEvent, part: Part, checked?: TimeOEvent): void {
  const fields = part === "courses" && checked ? newCourses(event, checked) : event[part];
  const issue = eventSchema.shape[part].safeParse(fields, { reportInput: true }).error?.issues[0];
  if (!issue) return;
  const path = [part, ...issue.path] as FieldPath;
  const name = fieldName(event, path);
  if (issue.input === undefined) throw new EventFault(path, `${name} must be given, as ${issue.message}.`);
  const isWrongInside = issue.code === "custom" && typeof issue.input === "object";
  const instead = isWrongInside ? "" : `, not ${describeValue(issue.input)}`;
  throw new EventFault(path, `${name} must be ${issue.message}${instead}.`);
}

function placesWithPaths({ start, finish, controls }: TimeOEvent): [FieldPath, Place][] {
  const ends: [FieldPath, Place][] = [[["start"], start]];
  if (finish) ends.push([["finish"], finish]);
  return ends.concat(controls.map((control, index) => [["controls", index], control]));
}

function checkCodes(event: TimeOEvent): void {
  const owners = new Map<string, string>();
  for (const [path, { code }] of placesWithPaths(event)) {
    const owner = owners.get(code);
    if (owner)
      throw new EventFault([...path, "code"], `The code ${code} is used twice: ${owner} has it already.`);
    owners.set(code, path[0] === "controls" ? "another control" : `the ${path[0]}`);
  }
}

function checkTerrain({ terrain = [] }: TimeOEvent): void {
  terrain.forEach(({ kind, points }, index) => {
    const fewest = kind === "area" ? 3 : 2;
    if (points.length >= fewest) return;
    const message = `Terrain ${kind} ${index + 1} needs at least ${fewest} points, not ${points.length}.`;
    throw new EventFault(["terrain", index, "points"], message);
  });
}

function checkPositionKinds(event: TimeOEvent): void {
  const usesLatLng = positionKindOf(event) === "latLng";
  const unitOf = (latLng: boolean): string => (latLng ? "latitude and longitude" : "metres");
  const check = (owner: FieldPath, positions: readonly Position[]): void => {
    if (positions.every((position) => isLatLng(position) === usesLatLng)) return;
    const clash = `is placed in ${unitOf(!usesLatLng)}, but the event uses ${unitOf(usesLatLng)}`;
    throw new EventFault(owner, `${fieldName(event, owner)} ${clash}. One event cannot mix the two.`);
  };
  for (const [path, { position }] of placesWithPaths(event)) if (position) check(path, [position]);
  event.map?.sheets.forEach(({ corners }, index) => check(["map", "sheets", index], corners));
  event.terrain?.forEach(({ points }, index) => check(["terrain", index], points));
  check(["ground", "grid"], event.ground?.grid?.corners ?? []);
  check(["ground", "streets"], event.ground?.streets?.corners ?? []);
  check(["ground", "ways"], event.ground?.ways?.positions ?? []);
  // Heights alone settle nothing, so they are checked once something else has a position.
  if (event.heights && positionKindOf(event)) check(["heights", "southWest"], [event.heights.southWest]);
}

export function refuseTooManyControls(count: number): void {
  if (count <= limits.controls) return;
  throw new EventFault(["controls"], `An event can have at most ${limits.controls} controls, not ${count}.`);
}

function timeFault(seconds: unknown): string | undefined {
  if (seconds === null) return undefined;
  if (typeof seconds !== "number" || !Number.isInteger(seconds)) {
    return `must be a whole number of seconds, or null if it is closed, not ${describeValue(seconds)}`;
  }
  if (seconds < 1) return `must take more than 0 seconds, not ${seconds}`;
  return seconds > limits.seconds ? "can take at most 7 days" : undefined;
}

/** A row that `checked` shares is skipped, unless a code has gone that the row might still use. */
function checkLegs(event: TimeOEvent, checked?: TimeOEvent): void {
  const codes = new Set(placesOf(event).map((place) => place.code));
  const soundRows =
    checked && placesOf(checked).every(({ code }) => codes.has(code)) ? checked.legs : undefined;
  const unknown = (code: string): string => `no control, start or finish has the code ${describeValue(code)}`;

  for (const [from, row] of event.legs) {
    if (row === soundRows?.get(from)) continue;
    if (!codes.has(from))
      throw new EventFault(["legs", from], `There are legs from ${from}, but ${unknown(from)}.`);
    for (const [to, seconds] of row) {
      let fault = timeFault(seconds);
      if (to === from) fault = "must join two different places";
      if (!codes.has(to)) fault = `leads nowhere: ${unknown(to)}`;
      if (fault) throw new EventFault(["legs", from, to], `The leg from ${from} to ${to} ${fault}.`);
    }
  }
}
