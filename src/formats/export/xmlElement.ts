export type Attributes = Readonly<Record<string, string | number | boolean | undefined>>;

/** Lines of XML that are escaped already. */
export type Xml = readonly string[];

/** XML 1.0 has no way to write these, not even by number. */
const unwritable = /[^\t\n\r\u0020-\uD7FF\uE000-\uFFFD\u{10000}-\u{10FFFF}]/gu;
const entities: Record<string, string> = { "&": "&amp;", "<": "&lt;", ">": "&gt;", '"': "&quot;" };

/** A bare 1e-7 is not a decimal to GPX or KML. */
export function decimal(value: number): string {
  return String(value).includes("e-") ? value.toFixed(24).replace(/\.?0+$/, "") : String(value);
}

/** Line ends and tabs go by number, because a parser would change them. */
function escaped(value: string | number | boolean): string {
  return (typeof value === "number" ? decimal(value) : String(value))
    .replace(unwritable, " ")
    .replace(/[&<>"\t\n\r\u0085\u2028\u2029]/g, (sign) => entities[sign] ?? `&#${sign.charCodeAt(0)};`);
}

/** Attributes that are undefined are left out. */
export function xmlElement(name: string, attributes: Attributes, ...children: Xml[]): Xml {
  const written = Object.entries(attributes).map(([key, value]) =>
    value === undefined ? "" : ` ${key}="${escaped(value)}"`,
  );
  const opening = `<${name}${written.join("")}`;
  const lines = children.flat().map((line) => `  ${line}`);
  return lines.length === 0 ? [`${opening}/>`] : [`${opening}>`, ...lines, `</${name}>`];
}

/** Nothing where there is no text. */
export function xmlText(name: string, text: string | number | boolean | undefined): Xml {
  return text === undefined ? [] : [`<${name}>${escaped(text)}</${name}>`];
}

export function xmlDocument(root: Xml): string {
  return ['<?xml version="1.0" encoding="UTF-8"?>', ...root, ""].join("\n");
}
