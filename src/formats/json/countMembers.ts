/** How many members some lists or groups have together, and where the first of them begins. */
export interface Tally {
  count: number;
  offset: number;
}

interface Counts {
  /** The members of every list and group in the text. */
  readonly total: number;
  readonly byPath: ReadonlyMap<string, Tally>;
}

interface Level {
  readonly closer: string;
  /** Undefined where no path that is asked for leads through it. */
  readonly path?: string;
  readonly tally?: Tally;
}

export const deepestNesting = 64;

/** The offset of the quote that ends a string, or the text's length. */
function endOfString(text: string, start: number): number {
  for (let end = text.indexOf('"', start + 1); end >= 0; end = text.indexOf('"', end + 1)) {
    let backslashes = 0;
    while (text[end - backslashes - 1] === "\\") backslashes++;
    if (backslashes % 2 === 0) return end;
  }
  return text.length;
}

/**
 * Counts in JSON text without building anything, which is many times faster than parsing it. In a path such as
 * "terrain.*.points", a star is any member. Undefined where the brackets do not pair: a parser can say why.
 */
export function countMembers(text: string, paths: readonly string[]): Counts | undefined {
  const byPath = new Map(paths.map((path) => [path, { count: 0, offset: 0 }]));
  const ways = new Set(
    paths.flatMap((path) => path.split(".").map((_, last, steps) => steps.slice(0, last + 1).join("."))),
  );
  const levels: Level[] = [];
  let [total, nameStart, nameEnd] = [0, 0, 0];
  let isMemberDue = false;

  function pathWithin(outer: Level | undefined): string | undefined {
    if (outer?.path === undefined) return outer ? undefined : "";
    const prefix = outer.path && `${outer.path}.`;
    const name = outer.closer === "}" ? text.slice(nameStart + 1, nameEnd) : "*";
    return [prefix + name, `${prefix}*`].find((path) => ways.has(path));
  }

  for (let offset = 0; offset < text.length; offset++) {
    if (text.charCodeAt(offset) <= 32) continue;
    const letter = text[offset];
    if (letter === "]" || letter === "}") {
      if (levels.pop()?.closer !== letter) return undefined;
    } else if (isMemberDue) {
      total++;
      const tally = levels.at(-1)?.tally;
      if (tally) tally.count++;
    }
    isMemberDue = letter === "," || letter === "[" || letter === "{";
    if (letter === '"') {
      nameStart = offset;
      offset = nameEnd = endOfString(text, offset);
    } else if (letter === "[" || letter === "{") {
      const path = pathWithin(levels.at(-1));
      const tally = path === undefined ? undefined : byPath.get(path);
      if (tally) tally.offset ||= offset;
      if (levels.push({ closer: letter === "[" ? "]" : "}", path, tally }) > deepestNesting) return undefined;
    }
  }
  return levels.length === 0 ? { total, byPath } : undefined;
}
