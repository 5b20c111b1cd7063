import type { Seconds, TimeOEvent } from "../event/event";
import { formatDuration, type TimeStyle } from "../event/times";
import type { Basis } from "../insight/likely/legErrors";
import type { LikelyFinish, Outlook } from "../insight/likely/outlook";
import type { SpareRoute } from "../insight/likely/spareRoute";
import type { ScoredRoute } from "../rules/solution";
import { listInWords, namedControls, signed } from "./words";

/** Below this, whole minutes would say too little. */
const shortRoute = 10 * 60;
/** As in `formatDuration`. */
const hoursFrom = 100;

function rangeInWords({ from, to }: LikelyFinish, style: TimeStyle): string {
  const between = (format: (moment: Seconds) => string, unit = ""): string =>
    (format(from) === format(to) ? `about ${format(to)}` : `${format(from)} to ${format(to)}`) + unit;
  const minutes = (moment: Seconds): number => Math.round(moment / 60);
  if (style.isClock) return between((moment) => style.format(60 * minutes(moment)));
  if (to < shortRoute) return between(formatDuration);
  if (minutes(to) < hoursFrom) return between((moment) => String(minutes(moment)), " min");
  const inHours = (moment: Seconds): string =>
    `${Math.floor(minutes(moment) / 60)}:${String(minutes(moment) % 60).padStart(2, "0")}`;
  return between(inHours, " h");
}

/** "likely 57 to 69 min", "likely 3:55 to 4:40 h", or in times of day. */
export const likelyInWords = ({ likelyFinish }: Outlook, style: TimeStyle): string =>
  `likely ${rangeInWords(likelyFinish, style)}`;

/** "Planned 58:40, likely 57 to 69 min". */
export const plannedInWords = ({ finishTime }: ScoredRoute, outlook: Outlook, style: TimeStyle): string =>
  `Planned ${style.format(finishTime)}, ${likelyInWords(outlook, style)}`;

export const likelyMeaning = "Four in five runners of this pace finish inside that range.";

const basisWords: Record<Basis, string> = {
  straight: "Straight lines",
  shapes: "Drawn terrain",
  map: "The map's ground",
  results: "Runners' results",
  straightFitted: "Straight lines and results",
  shapesFitted: "Drawn terrain and results",
  mapFitted: "The map and results",
};

/** What the estimates rest on, and where it would help, that the event's map can be read. It fits a phone's card. */
export function basisInWords(event: TimeOEvent, { basis }: Outlook): string {
  const words = basis === "map" && event.ground?.style === "street" ? "The map's streets" : basisWords[basis];
  if (event.learned?.madeUp && basis === "results") return "From made-up results";
  return event.map && (basis === "straight" || basis === "shapes")
    ? `${words}; reading the map narrows it`
    : `From ${words.toLowerCase()}`;
}

/** "At risk: the windows of 31 and 35, and the time limit." Empty where nothing is. */
export function risksInWords({
  windowsAtRisk,
  compulsoryAtRisk,
  isLimitAtRisk,
  isCutoffAtRisk,
}: Outlook): string {
  const windows = `the ${windowsAtRisk.length === 1 ? "window" : "windows"} of ${listInWords(windowsAtRisk)}`;
  const risks = [
    isLimitAtRisk && "the time limit",
    isCutoffAtRisk && "the cutoff",
    windowsAtRisk.length > 0 && windows,
  ].filter((risk) => risk !== false);
  const compulsory = compulsoryAtRisk
    ? ` ${namedControls(compulsoryAtRisk)} ${compulsoryAtRisk.length === 1 ? "is" : "are"} compulsory.`
    : "";
  return risks.length > 0 ? `At risk: ${listInWords(risks)}.${compulsory}` : "";
}

/** All that is known of how a route will turn out, as sentences in ASCII but for the codes. */
export function outlookInWords(
  event: TimeOEvent,
  route: ScoredRoute,
  outlook: Outlook,
  style: TimeStyle,
): string[] {
  const likely = `${plannedInWords(route, outlook, style)} for four in five runners of this pace.`;
  return [likely, `${basisInWords(event, outlook)}.`, risksInWords(outlook)].filter(Boolean);
}

/** Never "Proven best", which is said only of the best score. */
export function spareProofInWords({ isProven, margin }: SpareRoute): string {
  return `${isProven ? "Proven" : "Not proven"} for ${margin}% slower`;
}

export function spareExplanation({ isProven, margin, upperBound }: SpareRoute): string {
  const others = `No route that is in time with its estimated legs ${margin}% slower scores more`;
  return `This route is in time four runs out of five. ${others}${isProven ? "" : ` than ${signed(upperBound)}`}.`;
}
