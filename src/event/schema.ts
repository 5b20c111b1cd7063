import * as z from "zod";
import { vectorKinds } from "./event";
import { groundClassNames } from "./ground";
import { grouped, limits } from "./limits";
import { heightRowsLimit, tiersLimit } from "./listLimits";
import { runStatuses } from "./results";
import { parseClock } from "./times";

// Each field is checked alone here; rules that join several stand in checkEvent.
// Every error text completes the sentence "This field must be …".

const between = (least: number, most: number): string => `from ${grouped(least)} to ${grouped(most)}`;

const measure = (least: number, most: number, noun = "a number"): z.ZodNumber =>
  z
    .number(`${noun} ${between(least, most)}`)
    .min(least)
    .max(most);
const group = <Shape extends z.ZodRawShape>(shape: Shape): z.ZodObject<Shape> =>
  z.object(shape, "a group of fields in { }");
const list = <Item extends z.ZodType>(item: Item): z.ZodArray<Item> => z.array(item, "a list in [ ]");

function isClock(text: string): boolean {
  try {
    parseClock(text);
    return true;
  } catch {
    return false;
  }
}

const text = z.string("text in quotes");
const wording = text.regex(/\S/, "at least one letter or digit");
const points = measure(0, limits.points, "a whole number").int();
const withinAWeek = `at most 7 days (${grouped(limits.seconds)} seconds)`;
const seconds = z.int("a whole number of seconds").min(0, "0 or more").max(limits.seconds, withinAWeek);
const gridMetres = measure(-limits.gridMetres, limits.gridMetres, "metres");

const position = group({
  lat: measure(-90, 90, "degrees").optional(),
  lng: measure(-180, 180, "degrees").optional(),
  x: gridMetres.optional(),
  y: gridMetres.optional(),
}).refine(
  (given) => ["lat,lng", "x,y"].includes(Object.keys(given).join()),
  'either "lat" and "lng", or "x" and "y"',
);

const place = group({
  code: wording,
  position: position.optional(),
  height: measure(-limits.heightMetres, limits.heightMetres, "metres").optional(),
  description: text.optional(),
  descriptionSymbols: group({ c: text, d: text, e: text, f: text, g: text, h: text, size: text })
    .partial()
    .optional(),
});

const controlWindow = group({ opens: seconds, closes: seconds, points }).partial();
const scoring = {
  ...controlWindow.shape,
  points,
  windows: list(controlWindow).min(1, "a list of at least one window").optional(),
  compulsory: z.boolean("true or false").optional(),
};
const control = group({ ...place.shape, ...scoring });
const controlGroup = group({
  name: wording,
  controls: list(text),
  bonus: points.optional(),
  countBest: measure(1, limits.controls, "a whole number").int().optional(),
});

const rules = group({
  timeLimit: seconds,
  penaltyPerMinute: points,
  penaltyTiers: list(group({ from: seconds, points, every: seconds.min(1, "at least 1 second") }))
    .max(tiersLimit.most, `at most ${grouped(tiersLimit.most)} tiers`)
    .optional(),
  cutoff: seconds.optional(),
  startClock: text.refine(isClock, 'a time of day such as "18:30"').optional(),
  earlyBonusPerMinute: points.optional(),
  neverNegative: z.boolean("true or false").optional(),
});

/** On a course, null takes away a field that may be missing. */
const orNull = (shape: Record<string, z.ZodType>): z.ZodRawShape =>
  Object.fromEntries(
    Object.entries(shape).map(([name, field]) => [
      name,
      field instanceof z.ZodOptional ? field.nullable() : field.optional(),
    ]),
  );

const course = group({
  name: wording,
  rules: group(orNull(rules.shape)).optional(),
  controls: z.map(text, group(orNull(scoring)).nullable(), "listed by code in { }").optional(),
  groups: list(controlGroup).optional().nullable(),
});

const pace = z.number("a number of seconds").positive("more than 0").max(limits.seconds, withinAWeek);

const runner = group({
  pace: pace.optional(),
  climb: measure(0, 1000).optional(),
  punch: z.number("a number of seconds").min(0, "0 or more").max(limits.seconds, withinAWeek).optional(),
});

const fieldRunner = group({
  name: wording,
  factor: measure(limits.fastestFactor, limits.slowestFactor),
});

const terrainShape = group({
  kind: z.enum(["area", "line"], '"area" or "line"'),
  speed: measure(0, 100),
  points: list(position),
});

const heights = group({
  source: text,
  southWest: position,
  spacing: measure(0.1, 100_000, "metres"),
  rows: list(text).max(heightRowsLimit.most, `at most ${grouped(heightRowsLimit.most)} rows`),
});

const corners = list(position).length(4, "four positions");

const symbolMeaning = z.enum(
  [...groundClassNames, "nothing"],
  `one of ${groundClassNames.join(", ")}, nothing`,
);
const cellCount = measure(1, limits.groundCells, "a whole number").int();
const packed = text.max(limits.groundLetters, `at most ${grouped(limits.groundLetters)} letters`);

const groundSymbol = group({
  name: wording,
  colour: text.regex(/^#[0-9a-f]{6}$/i, 'a colour such as "#ffba36"'),
  read: symbolMeaning,
  doubt: text.optional(),
  corrected: symbolMeaning.optional(),
});

const ground = group({
  style: z.enum(["forest", "sprint", "street"], '"forest", "sprint" or "street"'),
  readFrom: z.literal("symbols", '"symbols"').optional(),
  symbols: list(groundSymbol),
  speeds: group(Object.fromEntries(groundClassNames.map((name) => [name, measure(0, 100)]))),
  grid: group({ corners, columns: cellCount, rows: cellCount, cells: packed }).optional(),
  streets: group({ corners, network: packed }).optional(),
  streetsOnly: z.boolean("true or false").optional(),
  ways: group({
    basis: text,
    positions: list(position),
    efforts: packed,
    lines: packed.optional(),
  }).optional(),
});

const runnerCount = z.int("a whole number").min(0, "0 or more");
const legError = z.number("a number").min(0, "0 or more");
const learnedFactor = measure(0.001, 1000);

const learned = group({
  runners: runnerCount,
  madeUp: z.boolean("true or false").optional(),
  fingerprint: text.optional(),
  trial: group({ runners: runnerCount, legs: runnerCount, before: legError, after: legError }).optional(),
  pace,
  caution: learnedFactor,
  legs: list(
    group({ from: text, to: text, seconds: seconds.min(1, "at least 1 second"), runners: runnerCount }),
  ).max(limits.learnedLegs, `at most ${grouped(limits.learnedLegs)} legs`),
  places: list(group({ code: text, leaving: learnedFactor, arriving: learnedFactor })),
});

const punch = z.object({ code: text, time: seconds.optional() }, 'a code and a time, as in ["31", 754]');
const trackFix = z.object(
  { lat: measure(-90, 90, "degrees"), lng: measure(-180, 180, "degrees"), time: seconds },
  "a latitude, a longitude and a time, as in [51.66, -0.14, 754]",
);
const figure = z.number("a number");

const runnerResult = group({
  name: text,
  club: text.optional(),
  class: text.optional(),
  course: text.optional(),
  status: z.enum(runStatuses, `one of ${runStatuses.join(", ")}`),
  punches: list(punch).optional(),
  finishTime: seconds.optional(),
  official: group({ score: figure, points: figure, penalty: figure.min(0, "0 or more"), place: figure })
    .partial()
    .optional(),
  track: list(trackFix).optional(),
});

const results = group({
  format: text,
  madeUp: z.boolean("true or false").optional(),
  matches: list(group({ class: text, course: text, ran: text }).partial()).optional(),
  runners: list(runnerResult).min(1, "a list of at least one runner"),
});

const paperPlace = measure(-limits.paperMillimetres, limits.paperMillimetres, "millimetres");
const paperSide = measure(0.01, 2 * limits.paperMillimetres, "millimetres");
const paper = group({ x: paperPlace, y: paperPlace, width: paperSide, height: paperSide });
const mapSheet = group({ image: text, corners, paper: paper.optional() });

const map = group({
  name: text,
  kind: z.enum(vectorKinds, `one of ${vectorKinds.join(", ")}`).optional(),
  sheets: list(mapSheet).max(limits.mapSheets, `at most ${grouped(limits.mapSheets)} pictures`),
  opacity: measure(0, 1).optional(),
});

/** An event without its legs, of which there are too many to check this way after every edit. */
export const eventSchema = group({
  name: text,
  rules,
  start: place,
  finish: place.optional(),
  controls: list(control),
  groups: list(controlGroup).optional(),
  courses: list(course).optional(),
  runner: runner.optional(),
  field: list(fieldRunner).max(limits.fieldRunners, `at most ${limits.fieldRunners} runners`).optional(),
  terrain: list(terrainShape).optional(),
  heights: heights.optional(),
  ground: ground.optional(),
  learned: learned.optional(),
  results: results.optional(),
  map: map.optional(),
  onPaper: group({
    scale: z.number("a number such as 10000").positive("more than 0"),
    mapFile: text.optional(),
  }).optional(),
});
