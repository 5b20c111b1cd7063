import { DOMParser, ParseError, type Element } from "@xmldom/xmldom";
import { InputError } from "../../event/InputError";
import { limits } from "../../event/limits";
import { countMatches } from "../countMatches";
import { deepestNesting, lineAt, lineBreaksOf, xmlRefusals, xmlText } from "./xmlText";

const mostElements = 1_000_000;

/** Files use prefixes such as gx: without declaring them, and only local names matter here. */
function prefixesIn(text: string): Record<string, string> {
  const prefixes = new Set<string>();
  for (const [, prefix] of text.matchAll(/[<\s]([a-z][\w.-]{0,30}):[a-z]/gi)) prefixes.add(prefix);
  const others = [...prefixes].filter((prefix) => !/^xml/i.test(prefix));
  return Object.fromEntries(others.map((prefix) => [prefix, "urn:undeclared"]));
}

/** What no parser need see: entities, and far more places than any choice of course could bring within the limit. */
function refuseEarly(text: string): void {
  const entity = /<!DOCTYPE/i.test(text) ? text.search(/<!ENTITY/i) : -1;
  if (entity >= 0) throw new InputError(`line ${lineAt(text, entity)}: ${xmlRefusals.entities}`);
  const positions = countMatches(text, /<(\w{1,30}:)?(Point|wpt|(Map|Control)?Position|location)[\s>]/gi);
  if (positions > 20 * limits.controls) {
    const count = positions.toLocaleString("en");
    throw new InputError(
      `An event can have at most ${limits.controls} controls, but the file has ${count} positions.`,
    );
  }
  const elements = countMatches(text, /<[^/]/g);
  if (elements > mostElements) {
    const [given, most] = [elements, mostElements].map((count) => count.toLocaleString("en"));
    throw new InputError(`The XML has ${given} elements, and the limit is ${most}.`);
  }
}

/** The parser slows with the square of the depth, and readers recurse. */
function refuseDeepNesting(text: string): void {
  const marks = /<!\[CDATA\[[^]*?(?:\]\]>|$)|<!--[^]*?(?:-->|$)|<[^!?]|\/?>|["']/g;
  let depth = 0;
  let isInTag = false;
  for (let found = marks.exec(text); found; found = marks.exec(text)) {
    const [mark] = found;
    if (mark.startsWith("<!")) continue;
    if (mark.startsWith("<")) {
      isInTag = mark !== "</";
      depth += isInTag ? 1 : -1;
    } else if (isInTag && mark.endsWith(">")) {
      isInTag = false;
      if (mark === "/>") depth--;
    } else if (isInTag) {
      // An attribute's value may hold a ">".
      marks.lastIndex = text.indexOf(mark, marks.lastIndex) + 1 || text.length;
    }
    if (depth > deepestNesting)
      throw new InputError(`line ${lineAt(text, found.index)}: ${xmlRefusals.nesting}`);
  }
}

/** A watch's track can be megabytes that are never read. Its line breaks stay, so that line numbers hold. */
function withoutTracks(text: string): string {
  return text.replace(/<trkseg>[^]*?(?:(<\/trkseg>)|$)/g, (track, end) =>
    end ? lineBreaksOf(track) : track,
  );
}

/** The root element. A DOCTYPE is passed over and never fetched, and one that defines entities is refused. */
export function readXml(bytes: Uint8Array, { keepsTracks = false } = {}): { root: Element; notes: string[] } {
  const { text: whole, notes } = xmlText(bytes);
  const text = keepsTracks ? whole : withoutTracks(whole);
  refuseEarly(text);
  refuseDeepNesting(text);
  let cause = "it has no elements";
  const parser = new DOMParser({
    xmlns: prefixesIn(text),
    normalizeLineEndings: (source) => source,
    onError(level, message) {
      if (level === "warning") return;
      cause = message.split("\n")[0].slice(0, 120);
      throw new InputError(cause);
    },
  });
  let line = 1;
  try {
    const root = parser.parseFromString(text, "text/xml").documentElement;
    if (root) return { root, notes };
  } catch (error) {
    if (error instanceof ParseError) line = (error.locator as { lineNumber?: number })?.lineNumber || 1;
  }
  throw new InputError(`line ${line}: The XML is damaged or cut short (${cause}).`);
}
