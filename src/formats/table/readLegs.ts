import type { TimeOEvent, TypedLeg } from "../../event/event";
import { InputError } from "../../event/InputError";
import { limits } from "../../event/limits";
import type { FoundLeg } from "../import/contents";
import { assumed } from "../import/notes";
import { kindsAmong } from "../import/placeWords";
import { looseNumber } from "./cellNumbers";
import { bareNumber, readTime, type TimeNotation } from "./cellTimes";
import type { LegCell, LegCells } from "./legCells";
import { gatherPlaces, placeFinder, type Found, type KnownPlace } from "./placeKinds";
import { settleTimes, type TimeColumn } from "./settleTimes";
import { inCell, isBlank, isMostly, type Reading } from "./worksheet";

function readLegTime({ row, from, to, time }: LegCell, notation: TimeNotation): TypedLeg {
  if (/^(x|×|closed?|inf|∞)$/i.test(time)) return null;
  return inCell(row, `${from} to ${to}`, () => {
    const seconds = readTime(time, notation);
    if (seconds > 0) return seconds;
    throw new InputError("A leg must take at least 1 second. Write x to close it, or leave the cell empty.");
  });
}

type LegPlace = KnownPlace & { readonly points?: number };

/** Each code as it is written, with the place it means. S and s are one place, unless a kind is stated. */
function placesOfLegs({ legs, statedKinds }: LegCells, event: TimeOEvent | undefined): Map<string, LegPlace> {
  const codes = new Set(legs.flatMap(({ from, to }) => [from, to]));
  if (codes.size > 2 * (limits.controls + 2))
    throw new InputError(
      `An event can have at most ${limits.controls} controls, but the legs name ${codes.size} places.`,
    );
  const findPlace = placeFinder(event);
  const firsts = new Map<string, LegPlace>();
  const kindOf = kindsAmong([...codes].map((code) => ({ code })));
  const placeOf = (code: string): LegPlace => {
    const stated = statedKinds?.get(code);
    const named = stated ?? kindOf({ code });
    // A route may still go by way of a water drop that has leg times.
    const place =
      findPlace(code) ?? (named === "service" ? { code, kind: "control", points: 0 } : { code, kind: named });
    if (stated || event) return place;
    if (!firsts.has(code.toLowerCase())) firsts.set(code.toLowerCase(), place);
    return firsts.get(code.toLowerCase()) ?? place;
  };
  return new Map([...codes].map((code) => [code, placeOf(code)]));
}

/** Throws where the heading or the cells show lengths. Choosing a unit of time overrules it. */
function checkNotDistances({ header = "", cells }: TimeColumn, { choices }: Reading): void {
  const words = header.replaceAll("_", " ");
  const saysLength =
    /dist|length|metre|meter|\bkm\b|miles|yards|climb|länge|entfernung|avst|lengd|längd|расст|距[離离]/i.test(
      words,
    );
  const saysTime = /\b(s|secs?|seconds?|mins?|minutes?|h|hours?)\b|m:ss/i.test(words);
  const some = cells.slice(0, 1000);

  const areBare = isMostly(some, (cell) => bareNumber(cell) !== undefined);
  // "3m" is three minutes, but no table is mostly of legs of 45.
  const areLong = isMostly(some, (cell) => (looseNumber(cell) ?? 0) >= 45);
  const saysMetres =
    areLong && (areBare ? /\bm\b/i.test(words) : isMostly(some, (cell) => /^[\d.,\s]+m$/i.test(cell)));
  if (choices.unit || saysTime || !((saysLength && areBare) || saysMetres)) return;
  throw new InputError(
    `The legs look like distances, such as ${some[0]}${header.trim() && ` under "${header.trim().slice(0, 60)}"`}. Time-O needs times: divide them by the runner's speed, and head them "(s)" or "(min)".`,
  );
}

export function readLegs(cells: LegCells, reading: Reading): Found {
  const places = placesOfLegs(cells, reading.event);
  const codeOf = (written: string): string => places.get(written)?.code ?? written;
  const timed = cells.legs.filter(({ from, to, time }) => codeOf(from) !== codeOf(to) && !isBlank(time));
  const column = { header: cells.timeHeader, cells: timed.map(({ time }) => time) };
  checkNotDistances(column, reading);
  const [notation] = settleTimes([column], "legs", reading);
  const distinct = new Map([...places.values()].map(({ kind, ...place }) => [place.code, { kind, place }]));
  const found = gatherPlaces([...distinct.values()]);
  if (reading.doubts.length > 0) return { ...found, legs: [] };

  const legs = new Map<string, { cell: LegCell; leg: FoundLeg }>();
  // A large table has a quarter of a million legs, but few different times.
  const times = new Map<string, TypedLeg>();
  const secondsOf = (cell: LegCell): TypedLeg => {
    if (!times.has(cell.time)) times.set(cell.time, readLegTime(cell, notation));
    return times.get(cell.time) ?? null;
  };
  const keyOf = (from: string, to: string): string => `${from.length} ${from}${to}`;
  for (const cell of timed) {
    const leg = { from: codeOf(cell.from), to: codeOf(cell.to), seconds: secondsOf(cell) };
    const earlier = legs.get(keyOf(leg.from, leg.to));
    if (earlier && earlier.leg.seconds !== leg.seconds) {
      const other = `row ${earlier.cell.row.number} has ${earlier.cell.time}`;
      throw new InputError(
        `Row ${cell.row.number}: The leg from ${leg.from} to ${leg.to} is given twice: ${other}, and this row ${cell.time}.`,
      );
    }
    legs.set(keyOf(leg.from, leg.to), { cell, leg });
  }
  const all = [...legs.values()];
  if (all.length > 0 && !all.some(({ leg }) => legs.has(keyOf(leg.to, leg.from)))) {
    reading.notes.push(assumed("Each time is for one direction. No leg has a time for the way back."));
  }
  return {
    ...found,
    legs: all.map(({ cell, leg }) => (cell.isEstimate ? { ...leg, isEstimate: true } : leg)),
  };
}
