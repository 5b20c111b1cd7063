// What a user changes in a ground that was read. None of it needs the picture, and `grid` stays the same object.
import { runnerOf, type Runner, type TimeOEvent } from "../event";
import {
  classOf,
  groundClassNames,
  usualSpeeds,
  type GroundClass,
  type MapGround,
  type SymbolMeaning,
} from "../ground";
import { setGround } from "./groundEdits";

export function correctSymbol(event: TimeOEvent, name: string, to: SymbolMeaning): TimeOEvent {
  const { ground } = event;
  const symbol = ground?.symbols.find((each) => each.name === name);
  if (!ground || !symbol || classOf(symbol) === to) return event;
  const { colour, read } = symbol;
  const changed = to === read ? { name, colour, read } : { name, colour, read, corrected: to };
  const symbols = ground.symbols.map((each) => (each === symbol ? changed : each));
  return { ...event, ground: { ...ground, symbols } };
}

/** Without a speed, the class goes back to the usual one. */
export function setClassSpeed(event: TimeOEvent, name: GroundClass, typed?: number): TimeOEvent {
  const { ground } = event;
  if (!ground) return event;
  const speed = typed ?? usualSpeeds(ground)[name];
  if (speed === ground.speeds[name]) return event;
  return { ...event, ground: { ...ground, speeds: { ...ground.speeds, [name]: speed } } };
}

/** A new reading, with the speeds that the user changed in an older one, and the corrections that still apply. */
export function withChangesOf(older: MapGround | undefined, read: MapGround): MapGround {
  if (!older) return read;
  const symbols = read.symbols.map((symbol) => {
    const corrected = older.symbols.find(({ name }) => name === symbol.name)?.corrected;
    return corrected ? { ...symbol, corrected } : symbol;
  });
  const usual = usualSpeeds(older);
  const speeds = { ...read.speeds };
  for (const name of groundClassNames)
    if (older.speeds[name] !== usual[name]) speeds[name] = older.speeds[name];
  return { ...read, symbols, speeds };
}

/** The names of the corrected symbols that a new reading does not have. */
export function lostCorrections(older: MapGround | undefined, read: MapGround): string[] {
  const names = new Set(read.symbols.map(({ name }) => name));
  return (older?.symbols ?? []).flatMap(({ name, corrected }) => (corrected && !names.has(name) ? name : []));
}

/** The figures that an event with none of its own gets with this ground. */
function realFigures(event: TimeOEvent, ground: MapGround): Pick<Runner, "pace" | "punch"> {
  const { pace, punch } = runnerOf(setGround({ ...event, runner: undefined, ground: undefined }, ground));
  return { pace, punch };
}

/** Within this factor a figure is taken for a choice of runner, not for one that was meant for straight lines. */
const nearFactor = 1.25;

/** Real runners' figures, where the event's own are far from them. */
export function figuresToOffer(event: TimeOEvent): Pick<Runner, "pace" | "punch"> | undefined {
  if (!event.ground) return undefined;
  const [own, real] = [runnerOf(event), realFigures(event, event.ground)];
  const isFar = (name: keyof typeof real): boolean =>
    own[name] > real[name] * nearFactor || real[name] > own[name] * nearFactor;
  return isFar("pace") || isFar("punch") ? real : undefined;
}
