import { objectOf } from "../json/parseJson";

/** GDAL packs the tags that have no column into one field, as `"key"=>"value"` or as JSON. */
const packedFields = ["other_tags", "all_tags"];
const packedTag = /(?:^|[{,])\s*"([^"]{1,255})"\s*(?:=>|:)\s*"([^"]{0,255})"/g;

/** A feature's tags by their names in lower case, wherever a converter of OpenStreetMap data has put them. */
export function tagsOf(properties: Record<string, unknown>): Map<string, string> {
  const inner = ["tags", ...packedFields].flatMap((field): [string, unknown][] => {
    const packed = properties[field];
    if (typeof packed !== "string") return Object.entries(objectOf(packed));
    return [...packed.matchAll(packedTag)].map(([, name, value]) => [name, value]);
  });
  return new Map(
    [...Object.entries(properties), ...inner].flatMap(([name, value]) =>
      typeof value === "object" ? [] : [[name.toLowerCase(), `${value as string}`]],
    ),
  );
}

/** The value of a tag in lower case, or "" without one. */
export const valueOf = (tags: ReadonlyMap<string, string>, tag: string): string =>
  tags.get(tag)?.trim().toLowerCase() ?? "";

/** The first of the tags whose value fits its pattern, as "tunnel=yes". */
export function findTag(
  tags: ReadonlyMap<string, string>,
  patterns: Readonly<Record<string, RegExp>>,
): string | undefined {
  const tag = Object.keys(patterns).find((name) => patterns[name].test(valueOf(tags, name)));
  return tag && `${tag}=${valueOf(tags, tag)}`;
}
