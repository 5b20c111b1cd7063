import { InputError } from "../../event/InputError";
import { readAnswer } from "./readAnswer";
import type { StreetArea } from "./streetArea";
import { querySeconds, streetQuery } from "./streetQuery";

type Send = (address: string, request: RequestInit) => Promise<Response>;

interface Fetching {
  readonly signal?: AbortSignal;
  readonly onBytes?: (count: number) => void;
}

/** A query may wait 15 s in the server's queue before its own time begins. */
const patienceSeconds = querySeconds + 30;
/** After a 429, as the servers' operators ask. */
const leastRestSeconds = 30;
/** An answer can be tens of megabytes. */
const answersKept = 3;

const causes = new Map([
  [403, "does not serve this site"],
  [404, "has nothing at this address. An Overpass address mostly ends in /api/interpreter"],
  [
    406,
    "refuses pages that do not say where they are from. A privacy setting may be hiding this site's address",
  ],
  [504, "is too busy. Try again in a few minutes"],
]);

/** Asks Overpass servers as their operators wish: one query at a time, never again by itself, and nothing twice. */
export class OverpassClient {
  private readonly answers = new Map<string, Blob>();
  /** By server: the time until which it is left alone. */
  private readonly restsUntil = new Map<string, number>();
  private lastTurn: Promise<unknown> = Promise.resolve();
  private readonly send: Send;

  constructor(send: Send) {
    this.send = send;
  }

  /** The .osm file of an area. An InputError says why there is none, and a cancel throws the signal's reason. */
  streetsOf(area: StreetArea, address: string, fetching: Fetching = {}): Promise<Blob> {
    const query = streetQuery(area);
    const key = `${address} ${query}`;
    const turn = this.lastTurn.then(async () => {
      fetching.signal?.throwIfAborted();
      const answer = this.answers.get(key) ?? (await this.ask(query, address, fetching));
      this.answers.set(key, answer);
      for (const old of [...this.answers.keys()].slice(0, -answersKept)) this.answers.delete(old);
      return answer;
    });
    this.lastTurn = turn.catch(() => undefined);
    return turn;
  }

  private checkRest(server: string): void {
    const seconds = Math.ceil(((this.restsUntil.get(server) ?? 0) - Date.now()) / 1000);
    if (seconds > 0) throw new InputError(`The server has had too many requests. Try again in ${seconds} s.`);
  }

  private checkStatus({ status, headers }: Response, server: string): void {
    if (status === 200) return;
    if (status === 429) {
      const seconds = Math.max(leastRestSeconds, Number(headers.get("Retry-After")) || 0);
      this.restsUntil.set(server, Date.now() + 1000 * seconds);
      this.checkRest(server);
    }
    throw new InputError(`The server ${causes.get(status) ?? "could not answer"} (error ${status}).`);
  }

  private async ask(query: string, address: string, { signal, onBytes }: Fetching): Promise<Blob> {
    const server = new URL(address).origin;
    this.checkRest(server);
    const request = new AbortController();
    const stop = (): void => request.abort();
    signal?.addEventListener("abort", stop);
    let silence = setTimeout(stop, 1000 * patienceSeconds);
    let response: Response | undefined;
    try {
      // A form needs no preflight. Without a Referer the servers answer 406.
      response = await this.send(address, {
        method: "POST",
        body: new URLSearchParams({ data: query }),
        referrerPolicy: "origin",
        credentials: "omit",
        signal: request.signal,
      });
      this.checkStatus(response, server);
      return await readAnswer(response, (count) => {
        clearTimeout(silence);
        silence = setTimeout(stop, 1000 * patienceSeconds);
        onBytes?.(count);
      });
    } catch (error) {
      signal?.throwIfAborted();
      if (error instanceof InputError) throw error;
      if (request.signal.aborted)
        throw new InputError(`The server was silent for ${patienceSeconds} s. Try again later.`);
      throw new InputError(
        response
          ? "The connection broke before all the streets had come. Try again."
          : "The server could not be reached, or does not let pages read its answers (CORS). Check the address and your connection.",
      );
    } finally {
      clearTimeout(silence);
      signal?.removeEventListener("abort", stop);
      // A refused answer may still be coming.
      stop();
    }
  }
}
