import type { LatLng, Metres } from "../event/event";
import { InputError } from "../event/InputError";

const number = String.raw`\d+(?:\.\d+)?`;
const angle = new RegExp(
  `^([NSEW])? ?([-+])?(${number}) ?°?(?:[ °:] ?(${number}) ?'?(?:[ ':] ?(${number}) ?"?)?)? ?([NSEW])?$`,
);
const pairOfNumbers = new RegExp(
  `^(?:X ?[=:]? ?)?([-+]?${number})(?: ?M)?[,; ]+(?:Y ?[=:]? ?)?([-+]?${number})(?: ?M)?$`,
);
/** Where the addresses of OpenStreetMap, Google Maps and geo: links hold a position, the exact pin first. */
const inLinks = [
  /mlat=(-?[\d.]+)&mlon=(-?[\d.]+)/,
  /!3d(-?[\d.]+)!4d(-?[\d.]+)/,
  /#map=[\d.]+\/(-?[\d.]+)\/(-?[\d.]+)/,
  /(?:@|geo:|[?&](?:q|ll|query)=)(-?[\d.]+)(?:,|%2C)(-?[\d.]+)/,
];
const longestText = 120;

/** One spelling for each sign, without brackets, and with decimal points for decimal commas. */
function tidy(text: string): string {
  const plain = text
    .toUpperCase()
    .replace(/[−–]/g, "-")
    .replace(/[º˚]/g, "°")
    .replace(/[′’‘´]/g, "'")
    .replace(/[″”“]|''/g, '"')
    .replace(/[()[\]\s]+/g, " ")
    .trim();
  const commasInNumbers = plain.match(/\d,\d/g)?.length ?? 0;
  const hasDecimalCommas = !plain.includes(".") && commasInNumbers > 0 && /[ ;]/.test(plain);
  return hasDecimalCommas ? plain.replace(/(\d),(?=\d)/g, "$1.") : plain;
}

interface Angle {
  readonly degrees: number;
  readonly letter: string | undefined;
  /** 1 for degrees alone, 2 with minutes, 3 with seconds. */
  readonly partCount: number;
}

function readAngle(text: string): Angle | undefined {
  const found = angle.exec(text.trim());
  if (!found) return undefined;
  const [, before, sign, whole, minutes, seconds, after] = found as (string | undefined)[];
  const letter = before ?? after;
  const parts = [whole, minutes, seconds].filter((part) => part !== undefined).map(Number);
  const isSound = parts.slice(0, -1).every(Number.isInteger) && parts.slice(1).every((part) => part < 60);
  if (!isSound || (before && after) || (sign === "-" && (letter === "N" || letter === "E"))) return undefined;
  const size = parts.reduce((sum, part, index) => sum + part / 60 ** index, 0);
  const isNegative = sign === "-" || letter === "S" || letter === "W";
  return { degrees: isNegative ? -size : size, letter, partCount: parts.length };
}

/** Every way to cut the text into a latitude and a longitude. */
function readingsOf(text: string): LatLng[] {
  return [...text.matchAll(/[,;/ ]+|(?<=[NSEW])(?=\d)|(?<=[\d°'"])(?=[NSEW])/g)].flatMap((cut) => {
    const first = readAngle(text.slice(0, cut.index));
    const second = readAngle(text.slice(cut.index + cut[0].length));
    if (!first || !second) return [];
    const isUnmarked = cut[0] === " " && !first.letter && !text.includes("°");
    if (isUnmarked && first.partCount !== second.partCount) return [];
    const [north, east] = /[EW]/.test(first.letter ?? "") ? [second, first] : [first, second];
    if (/[EW]/.test(north.letter ?? "") || /[NS]/.test(east.letter ?? "")) return [];
    return [{ lat: north.degrees, lng: east.degrees }];
  });
}

/** Reads decimal degrees, degrees with minutes and seconds, either with N, S, E and W, or a link to a map. */
export function parseLatLng(text: string): LatLng {
  const linked = inLinks.map((pattern) => pattern.exec(text)).find((found) => found);
  const written = tidy(linked ? `${linked[1]}, ${linked[2]}` : text).replace(
    /\b(?:LAT(?:ITUDE)?|LNG|LON(?:G|GITUDE)?)\b ?[:=]? ?/g,
    (word, at: number) => (at === 0 && !word.startsWith("LAT") ? word : ""),
  );
  const position = written.length <= longestText ? readingsOf(written).at(0) : undefined;
  if (!position) {
    throw new InputError("Type a latitude and a longitude, such as 51.137, -3.196 or 51°08.2'N 3°11.8'W.");
  }
  if (Math.abs(position.lat) > 90) throw new InputError("The latitude comes first, and is at most 90°.");
  if (Math.abs(position.lng) > 180) throw new InputError("A longitude is at most 180°.");
  return position;
}

/** Reads metres east, then north. */
export function parseMetres(text: string): Metres {
  const found = text.length <= longestText ? pairOfNumbers.exec(tidy(text)) : null;
  if (!found) throw new InputError("Type metres east, then north, such as 300, 150.");
  return { x: Number(found[1]), y: Number(found[2]) };
}
