import * as z from "zod";
import type { LatLng } from "../../../event/event";
import { InputError } from "../../../event/InputError";

export interface NamedPlace {
  readonly name: string;
  readonly position: LatLng;
}

/** Nominatim's usage policy allows one request a second, and asks that answers are cached. */
const gapMs = 1000;
const patienceMs = 10_000;
const restSeconds = 60;
const mostPlaces = 5;

const degrees = (most: number): z.ZodType<number> =>
  z
    .union([z.string().min(1), z.number()])
    .transform(Number)
    .pipe(z.number().min(-most).max(most));
const answerSchema = z.array(z.object({ display_name: z.string(), lat: degrees(90), lon: degrees(180) }));

const answers = new Map<string, Promise<NamedPlace[]>>();
/** By server: the time until which it has asked to be left alone. */
const restsUntil = new Map<string, number>();
let nextTurn: Promise<unknown> = Promise.resolve();

/** Whether text that did not read as coordinates may be sent off. Mistyped coordinates and links are not. */
export function isPlaceName(text: string): boolean {
  if (/:\/\/|^\s*(geo:|www\.)/i.test(text)) return false;
  const words = /\d/.test(text) ? text.replace(/lat(itude)?|lng|lon(gitude|g)?|[NSEWº]/gi, "") : text;
  return /\p{L}/u.test(words) || /^\s*\d{4,6}\s*$/.test(text);
}

function restProblem(until: number): InputError {
  const seconds = Math.ceil((until - Date.now()) / 1000);
  return new InputError(
    `The place search has had too many requests. Try again in ${seconds} s, or type coordinates.`,
  );
}

async function ask(address: URL): Promise<NamedPlace[]> {
  const until = restsUntil.get(address.origin) ?? 0;
  if (Date.now() < until) throw restProblem(until);
  const signal = AbortSignal.timeout(patienceMs);
  const failure = (cause: string): InputError =>
    new InputError(
      `The place search ${signal.aborted ? "did not answer" : cause}. Try again later, or type coordinates.`,
    );
  // The policy asks that a page makes itself known by its Referer.
  const response = await fetch(address, { signal, referrerPolicy: "origin", credentials: "omit" }).catch(
    () => {
      throw failure("could not be reached");
    },
  );
  if (response.status === 429) {
    const rest = Date.now() + 1000 * (Number(response.headers.get("Retry-After")) || restSeconds);
    restsUntil.set(address.origin, rest);
    throw restProblem(rest);
  }
  if (!response.ok) throw failure(`answered with error ${response.status}`);
  const { data } = answerSchema.safeParse(await response.json().catch(() => undefined));
  if (!data) throw failure("gave an answer that cannot be read");
  return data
    .slice(0, mostPlaces)
    .map(({ display_name: name, lat, lon }) => ({ name, position: { lat, lng: lon } }));
}

/** The places with a name, the likeliest first. An InputError says why there is no answer. */
export function searchPlaces(name: string, server: string): Promise<NamedPlace[]> {
  const address = new URL(server);
  const query = { q: name.trim().replace(/\s+/g, " "), format: "jsonv2", limit: String(mostPlaces) };
  for (const [field, value] of Object.entries(query)) address.searchParams.set(field, value);
  const key = address.href.toLowerCase();
  const known = answers.get(key);
  if (known) return known;

  const answer = nextTurn.then(() => ask(address));
  answers.set(key, answer);
  nextTurn = answer.catch(() => answers.delete(key)).then(() => new Promise((go) => setTimeout(go, gapMs)));
  return answer;
}
