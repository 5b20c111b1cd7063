// What a user changes in a ground that was read. None of it needs the map, and `grid` stays the same object.
import { runnerOf, type Runner, type TimeOEvent } from "../event";
import {
  classOf,
  groundClassNames,
  usualSpeeds,
  type GroundClass,
  type GroundKind,
  type GroundSymbol,
  type MapGround,
  type SymbolMeaning,
} from "../ground";
import { setGround } from "./groundEdits";

/** By the symbol's name. */
export type Corrections = ReadonlyMap<string, SymbolMeaning>;

/** What a symbol can be said to be. A picture does not show what lies beneath a colour, so none can be "nothing". */
export function meaningsFor({ style, readFrom }: GroundKind): SymbolMeaning[] {
  return readFrom === "symbols" || style === "street" ? [...groundClassNames, "nothing"] : groundClassNames;
}

export function correctionsOf({ symbols }: MapGround): Corrections {
  return new Map(symbols.flatMap(({ name, corrected }) => (corrected ? [[name, corrected] as const] : [])));
}

/** Without `to`, the symbol is as it was read. */
export function correctedSymbol({ name, colour, read, doubt }: GroundSymbol, to = read): GroundSymbol {
  return { name, colour, read, ...(doubt !== undefined && { doubt }), ...(to !== read && { corrected: to }) };
}

/** A ground that was read from a map's own symbols must then be read again, as its cells are painted by them. */
export function withCorrections(ground: MapGround, corrections: Corrections): MapGround {
  const meanings = meaningsFor(ground);
  const symbols = ground.symbols.map((symbol) => {
    const to = corrections.get(symbol.name);
    const isNew = to && to !== classOf(symbol) && (to === symbol.read || meanings.includes(to));
    return isNew ? correctedSymbol(symbol, to) : symbol;
  });
  return symbols.every((symbol, index) => symbol === ground.symbols[index]) ? ground : { ...ground, symbols };
}

export function correctSymbol(event: TimeOEvent, name: string, to: SymbolMeaning): TimeOEvent {
  const ground = event.ground && withCorrections(event.ground, new Map([[name, to]]));
  return ground === event.ground ? event : { ...event, ground };
}

export function setStreetsOnly(event: TimeOEvent, isOn: boolean): TimeOEvent {
  const { ground } = event;
  if (!ground || (ground.streetsOnly ?? false) === isOn) return event;
  return { ...event, ground: { ...ground, streetsOnly: isOn || undefined } };
}

/** Without a speed, the class goes back to the usual one. */
export function setClassSpeed(event: TimeOEvent, name: GroundClass, typed?: number): TimeOEvent {
  const { ground } = event;
  if (!ground) return event;
  const speed = typed ?? usualSpeeds(ground)[name];
  if (speed === ground.speeds[name]) return event;
  return { ...event, ground: { ...ground, speeds: { ...ground.speeds, [name]: speed } } };
}

/** A new reading, with what the user changed in an older one, as far as that still applies. */
export function withChangesOf(older: MapGround | undefined, read: MapGround): MapGround {
  // Speeds on a street map are shares of another speed than those on an orienteering map.
  if (!older || (older.style === "street") !== (read.style === "street")) return read;
  const usual = usualSpeeds(older);
  const speeds = { ...read.speeds };
  for (const name of groundClassNames)
    if (older.speeds[name] !== usual[name]) speeds[name] = older.speeds[name];
  const ground = { ...withCorrections(read, correctionsOf(older)), speeds };
  return older.streetsOnly ? { ...ground, streetsOnly: true } : ground;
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
  // Another pace would scale the learned times, and the field's own figures are better anyway.
  if (!event.ground || event.learned) return undefined;
  const [own, real] = [runnerOf(event), realFigures(event, event.ground)];
  const isFar = (name: keyof typeof real): boolean =>
    own[name] > real[name] * nearFactor || real[name] > own[name] * nearFactor;
  return isFar("pace") || isFar("punch") ? real : undefined;
}
