import { findOlderDatum, isModernDatum, type Datum } from "./datums";

/** What is known of a system that comes as text, and not by its code. */
export interface Judgement {
  /** In the words that proj4 reads rightly. */
  readonly definition: string;
  /** Given where the text names its datum, but leaves out the shift. */
  readonly datum?: Datum;
  readonly doubt?: string;
}

/** proj4 takes other methods too, but passes over any parameter that it does not know. */
// prettier-ignore
const checkedMethods = [
  "transversemercator", "gausskruger", "lambertconformalconic", "lambertconformalconic1sp", "lambertconformalconic2sp",
  "lambertconicconformal1sp", "lambertconicconformal2sp", "lambertazimuthalequalarea", "albers", "albersconicequalarea",
  "doublestereographic", "obliquestereographic", "newzealandmapgrid", "mercatorauxiliarysphere",
];

const methodDoubt = (method: string): string =>
  `Time-O is unsure of the projection “${method}”, so positions can be far out.`;

const datumDoubt = (name: string): string =>
  `Time-O is unsure of the datum${name && ` “${name}”`}, so positions can be some hundred metres out.`;

function judgeProjString(definition: string): Judgement {
  const hasShift = /\+(towgs84=|nadgrids=@null|datum=(?!NAD27|none))/i.test(definition);
  const isOlder = /\+(ellps=(?!GRS80|WGS84)|a=(?!6378137)|R=|datum=)/i.test(definition);
  return { definition, doubt: isOlder && !hasShift ? datumDoubt("") : undefined };
}

function judgeWkt(text: string): Judgement {
  const datumName = /\b(?:DATUM|ENSEMBLE)\s*\[\s*"([^"]*)"/i.exec(text)?.[1] ?? "";
  const method = /\b(?:PROJECTION|METHOD)\s*\[\s*"([^"]*)"/i.exec(text)?.[1];
  // Some programs write a shift of zeros where they know none.
  const hasShift = /TOWGS84\s*\[[^\]]*[1-9]/i.test(text);
  const datum = hasShift ? undefined : findOlderDatum(datumName);
  const definition = text.replace(/"Longitude_Of_Origin"/i, '"Central_Meridian"');
  if (!hasShift && !datum && !isModernDatum(datumName)) return { definition, doubt: datumDoubt(datumName) };
  const isChecked = !method || checkedMethods.includes(method.toLowerCase().replace(/[^a-z\d]/g, ""));
  return { definition, datum, doubt: isChecked ? datum?.doubt : methodDoubt(method) };
}

/** Whether a proj string or WKT says enough to place a map beyond doubt. */
export function judgeSystem(text: string): Judgement {
  return text.includes("[") ? judgeWkt(text) : judgeProjString(text);
}
