import { InputError } from "../event/InputError";
import type { TileLoader } from "../formats/heights/terrarium";

interface Service {
  readonly address: string;
  /** Milliseconds to wait for a whole tile. */
  readonly patience: number;
  /** Milliseconds before asking a busy service again, unless it names a time. */
  readonly pause: number;
}

export const terrainTiles: Service = {
  address: "https://s3.amazonaws.com/elevation-tiles-prod/terrarium",
  patience: 20_000,
  pause: 1000,
};

const mostTries = 3;
/** S3 says "slow down" with 503. */
const busyStatuses = [429, 503];
/** S3 says 403 of a missing file to those who may not list its bucket. */
const missingStatuses = [403, 404];

const refusal = (cause: string): InputError => new InputError(`Terrain Tiles: ${cause}`);

async function ask(address: string, patience: number, cancel: AbortSignal): Promise<[Response, Uint8Array]> {
  cancel.throwIfAborted();
  const asking = new AbortController();
  const stop = (): void => asking.abort();
  const timer = setTimeout(stop, patience);
  cancel.addEventListener("abort", stop);
  try {
    const { signal } = asking;
    const response = await fetch(address, { signal, credentials: "omit", referrerPolicy: "no-referrer" });
    return [response, new Uint8Array(await response.arrayBuffer())];
  } catch {
    cancel.throwIfAborted();
    if (asking.signal.aborted) throw refusal(`The service did not answer within ${patience / 1000} seconds.`);
    throw refusal("The service cannot be reached. Check the connection, or open a height file.");
  } finally {
    clearTimeout(timer);
    cancel.removeEventListener("abort", stop);
  }
}

/** Fetches tiles, and gives a busy service time before asking again. */
export function tileLoader({ address, patience, pause }: Service, cancel: AbortSignal): TileLoader {
  return async ({ z, x, y }) => {
    for (let tries = 1; ; tries++) {
      const [{ ok, status, headers }, png] = await ask(`${address}/${z}/${x}/${y}.png`, patience, cancel);
      if (ok) return png;
      if (missingStatuses.includes(status)) return undefined;
      if (!busyStatuses.includes(status)) throw refusal(`The service answered with error ${status}.`);
      const after = headers.get("retry-after") ?? "";
      const named = /^\d+$/.test(after) ? 1000 * Number(after) : Date.parse(after) - Date.now();
      const wait = named > 0 ? named : tries * pause;
      if (tries === mostTries || wait > patience) throw refusal("The service is busy. Try again later.");
      await new Promise((resume) => setTimeout(resume, wait));
    }
  };
}
