// What the name of a place says about it, for every format.
import { plainWords, wholly } from "./plainWords";

export type PlaceKind = "start" | "finish" | "control" | "crossing";

const startWords = "start|sta|départ|lähtö|salida|partenza|partida|rajt|старт|スタート|起点|起點|출발";
const finishWords =
  "finish|fin|end|goal|ziel|mål|maal|maali|arrivée|arrivo|meta|llegada|chegada|cíl|cieľ|cél|финиш|ゴール|フィニッシュ|终点|終點|도착";
export const compulsoryWords =
  "compulsory|mandatory|required|must( (visit|punch))?|obligatory|obligatorisk|obligatorisch|obligatoire|obligatori[oa]|pflicht(posten)?|pakollinen|povinná";
const point = "( ?(point|line|area|triangle))?";
const both = `(s|${startWords}) ?\\d?( ?(and|und|og|och|et) )? ?(f|${finishWords}) ?\\d?|s [ez]|hh ?\\d?|hash ?house`;

// S31 and F45 are controls.
const startName = wholly(`s ?0?\\d?|(${startWords})${point} ?\\d*|${both}`);
const finishName = wholly(`f ?0?\\d?|(${finishWords})${point} ?\\d*`);

/** A rogaine's water drops and its all-night café. */
const rogaineService = wholly("(w|wd|anc) ?\\d?|water ?(drop|point|station|stop) ?\\d*|all night café");
/** Where controls are named in words, any of these may be one. */
const service = wholly(
  "(water|drinks?|refreshments?|(drinks?|aid|feed) station|café|first aid|toilets?|wc|parking|car ?park|" +
    "registration|wasser|getränke|vatten|vätska|vann|vesi|eau|agua|parkplatz|parkering|вода|給水|救護) ?\\d?",
);

const compulsory = `(${compulsoryWords})( (control|checkpoint|cp|post|posten|kontroll?))?`;
const compulsoryKind = wholly(compulsory);
const yes = wholly(`y|yes|true|1|1 0+|x|ja|j|oui|si|sim|kyllä|ano|tak|да|wahr|vrai|sann|sant|${compulsory}`);
const no = wholly("n|no|false|0|0 0+|nein|nei|nej|non|não|ei|ne|nie|нет|falsch|faux|usann|falskt|optional");

export const isCompulsoryWord = (word: string): boolean => compulsoryKind.test(plainWords(word));

/** What a cell or a field of yes or no says. */
export function answerOfWord(word: string): boolean | undefined {
  const words = plainWords(word);
  if (yes.test(words) || /^[✓✔☑✅]/u.test(word)) return true;
  return no.test(words) || word === "☐" ? false : undefined;
}

const kindWords: readonly (readonly [PlaceKind, RegExp])[] = [
  ["start", wholly(`(s|${startWords})${point}|${both}`)],
  ["finish", wholly(`(separate )?(f|${finishWords})${point}`)],
  ["control", wholly(`c|control|checkpoint|cp|normal|optional|post|posten|kontroll?|кп|${compulsory}`)],
  ["crossing", wholly("crossing( ?point)?")],
];

/** What a cell or a field that holds a kind says. */
export function kindOfWord(word: string): PlaceKind | undefined {
  const words = plainWords(word);
  return kindWords.find(([, pattern]) => pattern.test(words))?.[0];
}

/** What a code says by itself: S, S1, STA1 and Start are starts. */
export function kindOfName(code: string): "start" | "finish" | undefined {
  const words = plainWords(code);
  return startName.test(words) ? "start" : finishName.test(words) ? "finish" : undefined;
}

export function isServiceName(name: string): boolean {
  return [rogaineService, service].some((pattern) => pattern.test(plainWords(name)));
}

export const hasNumber = (code: string): boolean => /\p{Nd}/u.test(code);

interface Named {
  readonly code: string;
  readonly points?: number;
}

/** Tells what a place of no stated kind is, by its name among those of the others. A service does not score. */
export function kindsAmong(
  places: readonly Named[],
): (place: Named) => "start" | "finish" | "control" | "service" {
  const letterOf = (code: string): string | undefined =>
    /^([a-z]?)\d*$/i.exec(code.trim())?.[1].toLowerCase();
  const letters = new Set(places.flatMap(({ code }) => letterOf(code) ?? []));
  const hasPoints = places.some(({ points }) => points);
  const hasStart = places.some(({ code, points }) => !points && kindOfName(code) === "start");
  const wordy = places.filter(({ code }) => !hasNumber(code) && !kindOfName(code) && !isServiceName(code));
  const areNumbered = places.filter(({ code }) => hasNumber(code)).length > wordy.length;

  return ({ code, points }) => {
    const [letter, words] = [letterOf(code), plainWords(code)];
    // Where the codes run through the alphabet, F1 after E1 is one more control.
    const isInAlphabet = Boolean(letter) && letters.has(String.fromCharCode(words.charCodeAt(0) - 1));
    // Points that were filled down a whole column do not make a control of the only start.
    if (points) return !hasStart && !isInAlphabet && /^(s|start)$/.test(words) ? "start" : "control";
    if (isInAlphabet && !hasPoints) return "control";
    // OCAD calls a finish M1 in the north and Z1 in German, among controls that are all numbers.
    const isAmongNumbers = letters.has("") && [...letters].every((other) => `sw${letter}`.includes(other));
    if (/^[mz]\d$/.test(words) && isAmongNumbers) return "finish";
    const isService = rogaineService.test(words) || ((areNumbered || hasPoints) && service.test(words));
    return kindOfName(code) ?? (isService ? "service" : "control");
  };
}
