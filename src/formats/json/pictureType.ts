const signatures: readonly [RegExp, string][] = [
  [/^\x89PNG/, "image/png"],
  [/^\xff\xd8\xff/, "image/jpeg"],
  [/^RIFF[^]{4}WEBP/, "image/webp"],
  [/^GIF8[79]a/, "image/gif"],
];

/** The media type, told by the content. Only plain pixels pass: an SVG could hold scripts and addresses. */
export function pictureType(picture: Uint8Array): string | undefined {
  const opening = String.fromCharCode(...picture.subarray(0, 12));
  return signatures.find(([pattern]) => pattern.test(opening))?.[1];
}
