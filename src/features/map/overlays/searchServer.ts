import { useEffect, useState } from "react";
import * as z from "zod";
import { InputError } from "../../../event/InputError";
import { isWebAddress, useBaseLayer } from "../ground/baseLayer";

const patienceMs = 10_000;
const settingsSchema = z.object({
  placeSearch: z.union([z.literal(false), z.string().refine(isWebAddress)]),
});

const unusable = (cause: string): InputError =>
  new InputError(`There is no place search, as this site’s settings.json ${cause}. Type coordinates.`);

/** What the host has set in the file beside index.html. With no fallback, a slip there sends nothing elsewhere. */
async function hostsChoice(): Promise<string | false> {
  const signal = AbortSignal.timeout(patienceMs);
  const response = await fetch("settings.json", { cache: "no-store", signal }).catch(() => {
    throw new InputError("The place search could not be reached. Try again later, or type coordinates.");
  });
  if (!response.ok) throw unusable(`gives error ${response.status}`);
  const { data } = settingsSchema.safeParse(await response.json().catch(() => undefined));
  if (!data) throw unusable("is not JSON with a whole address or false for “placeSearch”");
  return data.placeSearch;
}

/** The address to search at. The host's file is read each time, so that a change reaches open pages too. */
export async function searchServer(): Promise<string> {
  const hosts = await hostsChoice();
  if (hosts === false) throw new InputError("Place search is switched off on this site. Type coordinates.");
  return useBaseLayer.getState().searchAddress || hosts;
}

/** Lets the page not offer what it would refuse. A fault in the settings is told at the first search. */
export function useIsSearchOff(): boolean {
  const [isOff, setIsOff] = useState(false);
  useEffect(() => {
    hostsChoice().then(
      (choice) => setIsOff(choice === false),
      () => undefined,
    );
  }, []);
  return isOff;
}
