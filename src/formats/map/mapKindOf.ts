const signatures = [
  ["png", /^\x89PNG/],
  ["jpeg", /^\xff\xd8\xff/],
  ["webp", /^RIFF[^]{4}WEBP/],
  ["gif", /^GIF8[79]a/],
  ["tiff", /^(II[*+]\0|MM\0[*+])/],
  ["pdf", /^\s*%PDF-/],
  // eslint-disable-next-line no-control-regex
  ["zip", /^PK\x03\x04/],
] as const;

type MapKind = (typeof signatures)[number][0];

/** What a file's first bytes show it to be, of the kinds that can hold a map. */
export function mapKindOf(bytes: Uint8Array): MapKind | undefined {
  const head = String.fromCharCode(...bytes.subarray(0, 16));
  return signatures.find(([, pattern]) => pattern.test(head))?.[0];
}
