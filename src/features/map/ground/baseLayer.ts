import { create } from "zustand";
import { InputError } from "../../../event/InputError";

/** Kept by the browser and never by an event, so that no file or link can make the page call a server. */
interface BaseLayer {
  readonly source: "openStreetMap" | "own" | "none";
  /** For "own": a template with {z}, {x} and {y}, or empty. */
  readonly address: string;
  /** For "own": plain text. */
  readonly credit: string;
  /** A Nominatim server's search address, or empty for the one that the site's host has set. */
  readonly searchAddress: string;
  /** The same for an Overpass server. */
  readonly overpassAddress: string;
}

const key = "time-o:base-layer";
const usual: BaseLayer = {
  source: "openStreetMap",
  address: "",
  credit: "",
  searchAddress: "",
  overpassAddress: "",
};

export function isWebAddress(address: string): boolean {
  try {
    return /^https?:\/\//i.test(address) && new URL(address).host !== "";
  } catch {
    return false;
  }
}

function checkWebAddress(address: string): void {
  if (!isWebAddress(address)) throw new InputError("Give a whole address, beginning with https://.");
}

function checkTileAddress(address: string): void {
  const slots = /\{([zxsr]|-?y)\}/g;
  checkWebAddress(address.replace(slots, "a"));
  const unknown = /\{[^}]*\}/.exec(address.replace(slots, ""));
  if (unknown) throw new InputError(`Put its value in place of ${unknown[0]}.`);
  if ([/\{z\}/, /\{x\}/, /\{-?y\}/].every((slot) => slot.test(address))) return;
  throw new InputError("The address needs {z}, {x} and {y}, which stand for a tile's zoom, column and row.");
}

function checked(layer: BaseLayer): BaseLayer {
  if (layer.address !== "") checkTileAddress(layer.address);
  if (layer.searchAddress !== "") checkWebAddress(layer.searchAddress);
  if (layer.overpassAddress !== "") checkWebAddress(layer.overpassAddress);
  return layer;
}

function recall(): BaseLayer {
  try {
    const layer = { ...usual, ...(JSON.parse(localStorage.getItem(key) ?? "{}") as object) };
    return Object.values(layer).every((value) => typeof value === "string") ? checked(layer) : usual;
  } catch {
    return usual;
  }
}

export const useBaseLayer = create<BaseLayer>(recall);

/** Throws an InputError for an address that cannot work. */
export function changeBaseLayer(change: Partial<BaseLayer>): void {
  const layer = checked({ ...useBaseLayer.getState(), ...change });
  useBaseLayer.setState(layer);
  try {
    localStorage.setItem(key, JSON.stringify(layer));
  } catch {
    // The choice then lasts until the page closes.
  }
}
