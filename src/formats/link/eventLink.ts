import type { TimeOEvent } from "../../event/event";
import { InputError } from "../../event/InputError";
import { limits } from "../../event/limits";
import { eventToJson, readEventText } from "../eventJson";
import { packText, unpackText } from "./packText";

export interface LinkedEvent {
  readonly event: TimeOEvent;
  readonly isBestHidden: boolean;
  /** The name of the course to open on. By default it is the first. */
  readonly course?: string;
}

/** Characters. Past `safe`, some mail and chat programs cut a link. Past `most`, some browsers do. */
export const linkLengths = { safe: 2000, most: 1_000_000 } as const;

const prefix = "#event=";
const version = 1;
const tooLong = `the limit of ${linkLengths.most.toLocaleString("en")} characters`;
const tooLarge = `the limit of ${limits.courseFileBytes / 2 ** 20} MB`;
const askAgain = "Ask for the link again, or for the event as a file.";

/** Only the samples' pictures come with every copy of the page. */
const isEverywhere = ({ image }: { image: string }): boolean => image.startsWith("sample:");

export function linkLacksMapImage({ map }: TimeOEvent): boolean {
  return map !== undefined && !map.sheets.every(isEverywhere);
}

export const isEventFragment = (fragment: string): boolean => fragment.startsWith(prefix);

/**
 * The part of a link from its "#" on. It ends in a word, so that a link that was cut short can be told, and then
 * the number of the course, unless that is the first.
 */
export async function writeEventFragment({ event, isBestHidden, course }: LinkedEvent): Promise<string> {
  const map = linkLacksMapImage(event) ? undefined : event.map;
  const text = JSON.stringify(eventToJson({ ...event, map, results: undefined, pictures: undefined }));
  const number = (event.courses ?? []).findIndex(({ name }) => name === course) + 1;
  const ending = `${isBestHidden ? "plan" : "show"}${number > 1 ? `-${number}` : ""}`;
  const fragment = `${prefix}${version}.${await packText(text)}.${ending}`;
  if (fragment.length <= linkLengths.most && new Blob([text]).size <= limits.courseFileBytes) return fragment;
  throw new InputError("This event is too large for a link. Save it as a file and send that.");
}

async function unpackEvent(letters: string): Promise<TimeOEvent> {
  const text = await unpackText(letters, limits.courseFileBytes).catch(() => {
    throw new InputError(`The link is damaged. ${askAgain}`);
  });
  if (text === undefined) throw new InputError(`The event in the link is larger than ${tooLarge}.`);
  try {
    return readEventText(text);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    throw new InputError(`The event in the link cannot be read: ${error.message}`);
  }
}

export async function readEventFragment(fragment: string): Promise<LinkedEvent> {
  if (fragment.length > linkLengths.most) throw new InputError(`The link is longer than ${tooLong}.`);
  // Mail breaks long lines, and a sentence leaves its punctuation at the end.
  const [linkVersion, letters, ending = ""] = fragment
    .slice(prefix.length)
    .replace(/\s|%20|%0[9AD]/gi, "")
    .split(".");
  if (/^\d+$/.test(linkVersion) && Number(linkVersion) > version) {
    throw new InputError("The link was made by a newer Time-O. Update Time-O to open it.");
  }
  const [, mode, number] = /^(plan|show)\b(?:-(\d+))?/.exec(ending) ?? [];
  if (!mode) throw new InputError("The link is cut short. Copy all of it, or ask for the event as a file.");
  if (linkVersion !== String(version)) throw new InputError(`The link is damaged. ${askAgain}`);
  const event = await unpackEvent(letters);
  const course = event.courses?.find((_, index) => index + 1 === Number(number))?.name;
  return { event, isBestHidden: mode === "plan", course };
}
