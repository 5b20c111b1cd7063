import type { Figure } from "./figure";
import type { Guess } from "./guessType";
import { findTag, valueOf } from "./tagsOf";

// The meanings are those of OpenStreetMap's wiki: Key:tunnel, Key:bridge, Key:covered, Key:layer and Key:access.

type Tags = Figure["tags"];

/** Any value but a denial. Tables of such data write "F" or 0 for "no". */
const isSet = /^(?!(no|none|false|f|0|null)$)./;
const apart = { tunnel: isSet, bridge: isSet };
const elsewhere = /^(underground|underwater|overhead|roof|rooftop|bridge|indoor)$/;
const aboveHeads = {
  building: /^(roof|carport|bridge)$/,
  "building:min_level": /^[1-9]/,
  min_height: /^([2-9]|[1-9]\d)/,
};
const indoors = { indoor: isSet, highway: /^(corridor|elevator)$/, location: /^(indoor|roof|rooftop)$/ };

const closedValues =
  /^(no|private|permit|customers|delivery|agricultural|forestry|military|emergency|residents|use_sidepath)$/;
const closedWords = /\b(private|forbidden|no access|no entry|out of bounds|oob)\b/i;

/** The narrower tag overrules the wider: `access=private` with `foot=yes` is a public footpath. */
function closedBy(tags: Tags): string | undefined {
  const tag = ["foot", "access"].find((name) => !/^(unknown)?$/.test(valueOf(tags, name)));
  if (!tag) return undefined;
  const values = valueOf(tags, tag).split(";");
  return values.every((value) => closedValues.test(value.trim())) ? `${tag}=${values.join(";")}` : undefined;
}

/** A motorway or the like is a barrier, unless its tags let people walk along it. */
export function isWalkable(tags: Tags): boolean {
  const pavement = /^(yes|both|left|right)$/;
  const sides = ["sidewalk", "sidewalk:both", "sidewalk:left", "sidewalk:right"];
  const patterns = Object.fromEntries(sides.map((side) => [side, pavement]));
  return (
    !closedBy(tags) && !!findTag(tags, { foot: /^(yes|designated|permissive|destination)$/, ...patterns })
  );
}

function offGroundBy(tags: Tags): string | undefined {
  // A roof hides water or a railway, but a wall or a building under one is still in the way.
  const stands = findTag(tags, { barrier: isSet, building: isSet });
  // A passage goes through a building, which stays where it is.
  if (stands && valueOf(tags, "tunnel") === "building_passage") return undefined;
  return findTag(tags, {
    ...apart,
    location: elsewhere,
    ...aboveHeads,
    ...(stands ? {} : { covered: isSet }),
  });
}

function because(guess: Guess, tag: string, remark: Guess["remark"], type?: Guess["type"]): Guess {
  return { clue: [...new Set([guess.clue, tag])].filter(Boolean).join(", "), type, remark };
}

function qualifyPath(guess: Guess, tags: Tags): Guess {
  const closed = closedBy(tags) ?? findTag(tags, indoors);
  if (closed) return because(guess, closed, "closed");
  if (closedWords.test(guess.clue.replaceAll("_", " "))) return because(guess, "", "closed");
  // A subway or a footbridge is how a runner crosses a railway, so it stays.
  const level = findTag(tags, { ...apart, location: elsewhere });
  return level ? because(guess, level, "crossing", "path") : guess;
}

/** Puts a guess right by what else is known: whether the figure is shown, on the ground, and open to runners. */
export function qualifyGuess(guess: Guess, { tags, hiddenAs }: Figure): Guess {
  if (hiddenAs !== undefined) return { clue: `${hiddenAs} (hidden)`, type: undefined, remark: "hidden" };
  if (guess.type === "path") return qualifyPath(guess, tags);
  if (!guess.type) {
    // In a group of its own, so that the user can put private land out of bounds.
    const closed = closedBy(tags);
    return closed ? because(guess, closed, undefined) : guess;
  }
  const level = offGroundBy(tags);
  if (level) return because(guess, level, "offGround");
  // A layer only orders things where they cross: many an open river has layer=-1 for its bridges.
  const layer = findTag(tags, { layer: /^[-+]?[1-9]$/ });
  return layer ? because(guess, layer, "layered", guess.type) : guess;
}
