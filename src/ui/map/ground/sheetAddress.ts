const addresses = new Map([["sample:club-night", "samples/club-night-map.svg"]]);

/** Where the picture with this name is. An event file gives only names, so it cannot make the page fetch. */
export function sheetAddress(image: string): string | undefined {
  return addresses.get(image);
}
