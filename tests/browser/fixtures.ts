import { test as base, expect, type Page } from "@playwright/test";
import axe from "axe-core";

export { expect };

/** One pale green pixel. */
const tile = Buffer.from(
  "iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAIAAACQd1PeAAAADElEQVR4nGN48uoOAAVgAqvm8wTGAAAAAElFTkSuQmCC",
  "base64",
);

const isOutside = ({ hostname }: URL) => !["127.0.0.1", "localhost", "[::1]"].includes(hostname);

/**
 * Open the site with `page.goto("./")`, as it lies under a sub-path. Map tiles are stubbed. Any other
 * request that would leave the machine fails the test, as does an uncaught error in any tab.
 */
export const test = base.extend<{ pageErrors: string[] }>({
  context: async ({ context }, run) => {
    const strayRequests: string[] = [];
    await context.route(isOutside, (route) => {
      const address = route.request().url();
      if (new URL(address).hostname === "tile.openstreetmap.org") {
        return route.fulfill({
          contentType: "image/png",
          body: tile,
          headers: { "access-control-allow-origin": "*" },
        });
      }
      strayRequests.push(address);
      return route.abort();
    });
    await run(context);
    expect(strayRequests, "requests that would have left the machine").toEqual([]);
  },
  // A test that causes an error on purpose asserts on this list and empties it.
  pageErrors: [
    async ({ context }, run) => {
      const errors: string[] = [];
      context.on("weberror", (report) => errors.push(report.error().stack ?? report.error().message));
      await run(errors);
      expect(errors, "uncaught errors in the page").toEqual([]);
    },
    { auto: true },
  ],
});

/** Runs every default rule of axe on the page as it stands. */
export async function expectAccessible(page: Page) {
  await page.evaluate(axe.source);
  const violations = await page.evaluate(async () => {
    // Contrast would be misjudged halfway through a fade.
    const fades = document
      .getAnimations()
      .filter((fade) => fade.effect?.getComputedTiming().endTime !== Infinity);
    await Promise.allSettled(fades.map((fade) => fade.finished));
    const results = await (window as unknown as { axe: typeof axe }).axe.run({ resultTypes: ["violations"] });
    return results.violations.flatMap(({ id, nodes }) =>
      nodes.map(({ target, failureSummary }) => `${id} at ${target.join(" ")}: ${failureSummary}`),
    );
  });
  expect(violations).toEqual([]);
}
