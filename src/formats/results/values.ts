// A value may have slipped in from the column of e-mail addresses or birth dates, so no message here quotes one.
import type { Seconds } from "../../event/event";
import { InputError } from "../../event/InputError";
import { limits } from "../../event/limits";
import { secondsPerDay } from "../../event/times";
import type { FoundRunner } from "./found";

const longestText = 200;
const addressOrDate = /[^\s,;(<]+@[^\s,;)>]+|\b(\d{4}[-./]\d\d?[-./]\d\d?|\d\d?[-./]\d\d?[-./]\d{4})\b/g;

/** A name, club, class or code. People type their address into any field of an entry form. */
export function withoutPrivate(text = ""): string {
  return text
    .slice(0, 2 * longestText)
    .replace(addressOrDate, "")
    .replace(/\(\s*\)|<\s*>/g, "")
    .replace(/[\s\p{Cc}]+/gu, " ")
    .trim()
    .slice(0, longestText);
}

export const fullName = (...parts: (string | undefined)[]): string => parts.filter(Boolean).join(" ");

function withinLimit(seconds: number): Seconds {
  if (Math.abs(seconds) > limits.seconds) throw new InputError("A time can be at most 7 days.");
  return Math.round(seconds);
}

/** Programs put dashes, stars or a word such as "mp" where there is no time. */
const isNoTime = (text: string): boolean => !/\d/.test(text);

/** Reads 75, 75.4, 1:15, 75:10 or 1:15:10. A bare number is seconds. */
export function timeFrom(text = ""): Seconds | undefined {
  if (isNoTime(text)) return undefined;
  if (/^\d+(\.\d+)?e[-+]?\d\d?$/i.test(text)) return withinLimit(Number(text));
  const parts = /^(-?)(\d+(?::[0-5]?\d){0,2}(?:[.,]\d+)?)$/.exec(text.trim());
  if (!parts) throw new InputError("This is not a time such as 754, 12:34 or 1:12:34.");
  const figures = parts[2].replace(",", ".").split(":").map(Number);
  return withinLimit(figures.reduce((sum, figure) => sum * 60 + figure) * (parts[1] ? -1 : 1));
}

/** Seconds between two times of day, over midnight if need be. Undefined unless both can be read. */
export function timeBetween(start = "", finish = ""): Seconds | undefined {
  const [from, to] = [start, finish].map((text) => {
    const [, clock, half] = /^(\d{1,3}(?::[0-5]\d){1,2})(?:[.,]\d+)? ?([ap]m)?$/i.exec(text) ?? [];
    const seconds = timeFrom(clock);
    if (seconds === undefined || !half) return seconds;
    return (seconds % (secondsPerDay / 2)) + (/p/i.test(half) ? secondsPerDay / 2 : 0);
  });
  if (from === undefined || to === undefined) return undefined;
  return to >= from ? to - from : to - from + secondsPerDay;
}

/** The time in a list may have legs taken off or a penalty put on, so the clocks win. They may be a second out. */
export function timeOnCourse(
  listed: Seconds | undefined,
  byClocks: Seconds | undefined,
): Seconds | undefined {
  if (!byClocks) return listed;
  return listed !== undefined && Math.abs(listed - byClocks) <= 1 ? listed : byClocks;
}

/** An official figure, such as 12, -40, "1st" or "3=". Words such as "nc" stand for none. */
export function figureFrom(text = ""): number | undefined {
  const figure = /^=?([-−]?\d{1,9}(?:[.,]\d{1,3})?)(?:st|nd|rd|th|\.)?=?$/i.exec(text.trim())?.[1];
  return figure === undefined ? undefined : Number(figure.replace("−", "-").replace(",", "."));
}

const statusWords: readonly [RegExp, FoundRunner["status"]][] = [
  [/^(dns|didnotstart|didnotenter|inactive|cancelled|moved|movedup|нестарт\p{L}*)$/u, "absent"],
  [/^(dnf|didnotfinish|active|rtd|ret|retired|sportingwithdrawal|sportwithdr|сошел|сошёл)$/, "unfinished"],
  [/^(dsq|dq|disq|disqualified|mp|m\d.*|mispunch|missingpunch|ot|overtime|снят\p{L}*)$/u, "disqualified"],
];

/** Undefined for "OK" and all else that leaves it to the finish time. */
export function statusFrom(word = ""): FoundRunner["status"] {
  const plain = word.toLowerCase().replace(/[\s./]/g, "");
  return statusWords.find(([pattern]) => pattern.test(plain))?.[1];
}
