import type { MapColour } from "../vector/vectorMap";
import { childOf, childrenOf, numberOf, type Tag } from "./tag";

/** The place of the colour that an attribute names, or undefined for none. */
export type ColourOf = (tag: Tag | undefined, name: string) => number | undefined;

/** It is in no file's list. It prints in every ink, so it lies on top. */
const registration = {
  priority: -900,
  colour: { name: "Registration black", cmyk: [1, 1, 1, 1], screen: "#000000", opacity: 1 },
} as const;

const usesRegistration = (tag: Tag): boolean =>
  ["color", "inner_color", "outer_color"].some(
    (name) => Number(tag.attributes[name]) === registration.priority,
  ) || tag.children.some(usesRegistration);

const shareOf = (tag: Tag, name: string, usual = 0): number =>
  Math.min(1, Math.max(0, numberOf(tag, name, usual)));

function readColour(tag: Tag): MapColour {
  const [cyan, magenta, yellow, black] = [..."cmyk"].map((ink) => shareOf(tag, ink));
  // The oldest files have inks only.
  const rgb = childOf(tag, "rgb");
  const lights = rgb?.attributes.r
    ? [..."rgb"].map((light) => shareOf(rgb, light))
    : [cyan, magenta, yellow].map((ink) => (1 - ink) * (1 - black));
  const digits = lights.map((light) =>
    Math.round(255 * light)
      .toString(16)
      .padStart(2, "0"),
  );
  return {
    name: tag.attributes.name ?? "",
    cmyk: [cyan, magenta, yellow, black],
    screen: `#${digits.join("")}`,
    opacity: shareOf(tag, "opacity", 1),
  };
}

export function readColours(root: Tag): { colours: MapColour[]; colourOf: ColourOf } {
  const listed = childrenOf(childOf(root, "colors"), "color")
    .map((tag, place) => ({ priority: numberOf(tag, "priority", place), colour: readColour(tag) }))
    .sort((one, other) => one.priority - other.priority);
  if (usesRegistration(root)) listed.unshift(registration);
  const places = new Map(listed.map(({ priority }, place) => [priority, place]));
  return {
    colours: listed.map(({ colour }) => colour),
    colourOf: (tag, name) => places.get(numberOf(tag, name, -1)),
  };
}
