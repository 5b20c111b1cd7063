import type { ColumnRole } from "../import/contents";
import { assumed } from "../import/notes";
import { kindOfName, kindOfWord } from "../import/placeWords";
import { looseNumber } from "./cellNumbers";
import { windowEnds } from "./cellTimes";
import { placeFinder } from "./placeKinds";
import { couldBeLatLng, holdsPositions, looksLikeDegrees } from "./positionColumns";
import { cellsOf, isBlank, isMostly, widthOf, type Reading, type Row } from "./worksheet";

type Column = readonly string[];

const mostColumnsGuessed = 8;
const mostAnswers = 4;
const usualPoints = 100;

const filled = (column: Column): string[] => column.filter((cell) => !isBlank(cell));
const isTime = (cell: string): boolean => /^\d+:\d\d|^[\d.,]+ ?(h|min|s)/i.test(cell);
const isNumber = (cell: string): boolean => looseNumber(cell) !== undefined || /\d ?°/.test(cell);
const hasFraction = (cell: string): boolean => !Number.isInteger(looseNumber(cell) ?? 0);

const areNumbers = (column: Column): boolean => isMostly(column, isNumber);
const areFigures = (column: Column): boolean => isMostly(column, (cell) => isNumber(cell) || isTime(cell));
const areWhole = (column: Column): boolean =>
  isMostly(column, (cell) => /^\d+([.,]0+)?( ?p[a-z]*)?$/i.test(cell));
const areTimes = (column: Column): boolean =>
  !looksLikeDegrees(column) &&
  column.every((cell) => (looseNumber(cell) ?? 0) >= 0 && (looseNumber(cell) ?? 0) < 100_000);

/** Neighbouring columns that belong together. The cost says how unlikely they are; Infinity rules them out. */
interface Group {
  readonly roles: readonly ColumnRole[];
  readonly cost: (columns: readonly Column[], reading: Reading) => number;
}

const when = (fits: boolean, cost = 0): number => (fits ? cost : Infinity);
const arePair = ([one, other]: readonly Column[]): boolean =>
  areNumbers(one) &&
  areNumbers(other) &&
  one.filter((cell, row) => isBlank(cell) !== isBlank(other[row])).length * 4 <= one.length;
const areDegrees = (pair: readonly Column[]): boolean => arePair(pair) && pair.every(looksLikeDegrees);
const areInOrder = ([opens, closes]: readonly Column[]): boolean =>
  opens.every((cell, row) => (looseNumber(cell) ?? 0) <= (looseNumber(closes[row]) ?? Infinity));

const groups: readonly Group[] = [
  {
    roles: ["points"],
    cost: ([cells]) => when(areWhole(cells), Number(cells.some((cell) => Number(cell) > usualPoints))),
  },
  {
    roles: ["lat", "lng"],
    cost: (pair, reading) => when(areDegrees(pair) && couldBeLatLng(pair[0], pair[1], reading)),
  },
  {
    roles: ["lng", "lat"],
    cost: (pair, reading) => when(areDegrees(pair) && couldBeLatLng(pair[1], pair[0], reading)),
  },
  {
    roles: ["x", "y"],
    cost: (pair) => when(arePair(pair) && !areDegrees(pair), Number(pair[0].some(isBlank))),
  },
  { roles: ["opens", "closes"], cost: (pair) => when(pair.every(areTimes) && areInOrder(pair)) },
  { roles: ["opens"], cost: ([cells]) => when(areTimes(cells), 3) },
  { roles: ["closes"], cost: ([cells]) => when(areTimes(cells), 3) },
  { roles: ["height"], cost: ([cells]) => when(areNumbers(cells), 3) },
  { roles: ["ignored"], cost: () => 10 },
];

interface Guess {
  readonly roles: readonly ColumnRole[];
  readonly cost: number;
}

/** Every way to give roles to these columns of figures, from the last to the first. */
function guesses(columns: readonly Column[], reading: Reading): Guess[] {
  const from: Guess[][] = [];
  from[columns.length] = [{ roles: [], cost: 0 }];
  const kindOf = (role: ColumnRole): string => (["lat", "lng", "x", "y"].includes(role) ? "position" : role);
  for (let first = columns.length - 1; first >= 0; first--) {
    from[first] = groups.flatMap(({ roles, cost: costOf }) => {
      const end = first + roles.length;
      const cost = end <= columns.length ? costOf(columns.slice(first, end), reading) : Infinity;
      if (cost === Infinity) return [];
      const kinds = roles.map(kindOf).filter((kind) => kind !== "ignored");
      return from[end]
        .filter((rest) => !rest.roles.some((role) => kinds.includes(kindOf(role))))
        .map((rest) => ({ roles: [...roles, ...rest.roles], cost: cost + rest.cost }));
    });
  }
  const least = from[0].reduce((lowest, { cost }) => Math.min(lowest, cost), Infinity);
  return from[0].filter(({ cost }) => cost === least);
}

/** In a list of legs, the places of the second column turn up in the first, and some place is named twice. */
function areLegs([from, to, ...others]: readonly Column[]): boolean {
  if (others.length !== 1) return false;
  const froms = new Set(from);
  const repeats = froms.size < from.length || to.some(kindOfName);
  const isChain = to.every((code, row) => froms.has(code) && code !== from[row]);
  return (repeats || isChain) && isMostly(to, (code) => froms.has(code) || kindOfName(code) !== undefined);
}

function namesPlacesOfEvent([from, to, ...others]: readonly Column[], { event }: Reading): boolean {
  if (!event || others.length !== 1) return false;
  const areTwoPlaces = from.every((code, row) => code !== to[row]) && new Set(to).size === to.length;
  return areTwoPlaces && areFigures(others[0]) && [...from, ...to].every(placeFinder(event));
}

/** Which column is which, from the cells alone. Where several ways are equally likely, that is a doubt. */
export function guessRoles(rows: readonly Row[], reading: Reading): readonly ColumnRole[] {
  const sample = rows.slice(0, 2000);
  const columns = Array.from({ length: widthOf(sample) }, (_, column) => cellsOf(sample, column));
  if (areLegs(columns) || namesPlacesOfEvent(columns, reading)) return ["from", "to", "time"];

  const roles = columns.map((): ColumnRole => "ignored");
  const give = (role: ColumnRole, fits: (column: Column) => boolean): void => {
    const found = columns.findIndex(
      (column, index) => roles[index] === "ignored" && filled(column).length > 0 && fits(column),
    );
    if (found >= 0) roles[found] = role;
  };
  give("position", (column) => holdsPositions(column));
  give(
    "code",
    (column) =>
      !isMostly(column, hasFraction) &&
      !column.some((cell) => kindOfWord(cell) === "control" && cell.length > 1),
  );
  give("kind", (column) => filled(column).every(kindOfWord));
  give("window", (column) => isMostly(column, (cell) => /^\d/.test(cell) && windowEnds(cell) !== undefined));

  give("description", (column) => !areFigures(column));

  const open = columns
    .flatMap((column, index) => (roles[index] === "ignored" && areFigures(column) ? [index] : []))
    .slice(0, mostColumnsGuessed);
  const ways = guesses(
    open.map((index) => columns[index]),
    reading,
  ).map((guess) =>
    roles.map((role, index) => (open.includes(index) ? guess.roles[open.indexOf(index)] : role)),
  );
  const inWords = (way: readonly ColumnRole[]): string =>
    way.join(", ").replace("lat", "latitude").replace("lng", "longitude");
  if (ways.length === 1) {
    reading.notes.push(assumed(`No header names the columns. They are read as ${inWords(ways[0])}.`));
  } else {
    const question =
      ways.every((way) => way.includes("lat")) && ways.length === 2
        ? "Which column is latitude?"
        : "Which column is which?";
    reading.doubts.push({
      text: `${question} A header row can say so, such as "${inWords(ways[0])}".`,
      answers: ways.slice(0, mostAnswers).map((way) => ({ label: inWords(way), choices: { roles: way } })),
    });
  }
  return ways[0];
}
