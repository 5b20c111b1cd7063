import { useEffect, useState } from "react";
import * as z from "zod";
import { isWebAddress } from "../map/ground/baseLayer";

/** What the host has set in the file beside index.html. There is no default, as the public servers ask. */
export interface HostsOverpass {
  readonly address?: string;
  /** For every user, whatever address they have. */
  readonly isOff?: boolean;
  readonly fault?: string;
}

const patienceMs = 10_000;
const settingsSchema = z.object({
  overpass: z.union([z.literal([false, ""]), z.string().refine(isWebAddress)]).nullish(),
});

async function readHostsOverpass(): Promise<HostsOverpass> {
  const signal = AbortSignal.timeout(patienceMs);
  const response = await fetch("settings.json", { cache: "no-store", signal }).catch(() => undefined);
  if (!response?.ok) return {};
  const { data } = settingsSchema.safeParse(await response.json().catch(() => undefined));
  if (!data)
    return { fault: "This site’s settings.json is not JSON with a whole address or false for “overpass”." };
  return data.overpass === false ? { isOff: true } : { address: data.overpass || undefined };
}

/** Undefined until it is known. It is read anew each time, so that a change reaches open pages too. */
export function useHostsOverpass(): HostsOverpass | undefined {
  const [hosts, setHosts] = useState<HostsOverpass>();
  useEffect(() => void readHostsOverpass().then(setHosts), []);
  return hosts;
}
