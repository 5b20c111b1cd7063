import { existsSync, readdirSync, readFileSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import { expect, test } from "vitest";

const docs = readdirSync("docs", { recursive: true, encoding: "utf8" }).map((name) => join("docs", name));
const pages = ["README.md", ...docs.filter((path) => path.endsWith(".md"))];

const proseOf = (page: string) => readFileSync(page, "utf8").replace(/^```[^]*?^```/gm, "");

/** As GitHub makes them: small letters, no punctuation, hyphens for spaces, and a number on a repeat. */
function anchorsOf(page: string): string[] {
  const slugs = [...proseOf(page).matchAll(/^#+ (.+)/gm)].map(([, heading]) =>
    heading
      .toLowerCase()
      .replace(/[^\p{L}\p{N} _-]/gu, "")
      .replaceAll(" ", "-"),
  );
  return slugs.map((slug, index) => {
    const repeats = slugs.slice(0, index).filter((earlier) => earlier === slug).length;
    return repeats > 0 ? `${slug}-${repeats}` : slug;
  });
}

/** The links and pictures of a page that stay inside the project. */
function linksOf(page: string) {
  return [
    ...proseOf(page)
      .replace(/`[^`\n]*`/g, "")
      .matchAll(/\]\(([^)\s]+)[^)]*\)/g),
  ]
    .map(([, address]) => address)
    .filter((address) => !/^[a-z]+:/.test(address))
    .map((address) => {
      const [path, anchor] = address.split("#").map(decodeURIComponent);
      return { address, anchor, file: path ? resolve(dirname(page), path) : resolve(page) };
    });
}

test.each(pages)("every link, anchor and picture in %s resolves", (page) => {
  const broken = linksOf(page).filter(
    ({ file, anchor }) => !existsSync(file) || (anchor && !anchorsOf(file).includes(anchor)),
  );
  expect(broken.map(({ address }) => address)).toEqual([]);
});

test("every page and picture in docs/ is linked to", () => {
  const linked = new Set([resolve("docs/README.md"), ...pages.flatMap(linksOf).map(({ file }) => file)]);
  expect(docs.filter((path) => /\.(md|png)$/.test(path) && !linked.has(resolve(path)))).toEqual([]);
});
