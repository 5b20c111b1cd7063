import type { VectorKind } from "../../event/event";

export type { VectorKind };

/** Enough of a file's beginning to get past an XML declaration and a comment. */
export const vectorOpeningBytes = 4096;

const roots = new Map<string | undefined, VectorKind>([
  ["map", "mapper"],
  ["osm", "osm"],
]);

/** Which program's file this is, by its first bytes. An OCAD course project counts too. */
export function vectorKindOf(bytes: Uint8Array): VectorKind | undefined {
  if (bytes[0] === 0xad && bytes[1] === 0x0c) return "ocad";
  // Without its zeros, UTF-16 reads as well as any other encoding here.
  const opening = String.fromCharCode(...bytes.subarray(0, vectorOpeningBytes)).replaceAll("\0", "");
  if (opening.startsWith("OMAP")) return "mapper";
  const markup = opening.replace(/<!--[^]*?-->|<[?!][^>]*>/g, "");
  return roots.get(/^[\s\xef\xbb\xbf\xfe\xff]*<(\w+)[\s/>]/.exec(markup)?.[1]);
}

export const vectorKindNames: Readonly<Record<VectorKind, string>> = {
  ocad: "OCAD",
  mapper: "OpenOrienteering Mapper",
  osm: "OpenStreetMap",
};

/** An OCAD course setting project. Its third byte is 1, or 3 if it was begun in version 8. */
export function isCourseProject(bytes: Uint8Array): boolean {
  return vectorKindOf(bytes) === "ocad" && (bytes[2] === 1 || bytes[2] === 3);
}
