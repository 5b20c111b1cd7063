// Takes the pictures of docs/users/ from the built page, with the samples and a made-up control list.
import { chromium, expect as quickExpect, type Locator, type Page } from "@playwright/test";
import { decode, encode } from "fast-png";
import { once } from "node:events";
import { writeFileSync } from "node:fs";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { fileURLToPath } from "node:url";
import sirv from "sirv";
import { findChromium } from "./findChromium.js";

const site = fileURLToPath(new URL("../dist/site", import.meta.url));
const pictures = new URL("../docs/users/pictures/", import.meta.url);
const loopback = "127.0.0.1";
const expect = quickExpect.configure({ timeout: 30_000 });

/** Enough for smooth text and contours, and keeps the whole page under 120 KB. */
const paletteSize = 64;

const controlList = `Control,Score,Opens,Closes,East,North
Start,,,,0,0
31,10,,,250,180
32,20,,15:00,-120,420
33,30,20:00,35:00,310,690
34,50,40:00,,760,540
35,20,,,640,90
`;

type Colour = readonly [red: number, green: number, blue: number];

const squaredDistance = (a: Colour, b: Colour) =>
  (a[0] - b[0]) ** 2 + (a[1] - b[1]) ** 2 + (a[2] - b[2]) ** 2;

/** Again and again takes the colour that is worst served so far, so that flat colours stay exact. */
function withPalette(png: Uint8Array): Uint8Array {
  const { width, height, channels, data } = decode(png);
  const shades = new Map<number, { colour: Colour; count: number; miss: number; index: number }>();
  const pixels = Array.from({ length: width * height }, (_, pixel) => {
    const at = pixel * channels;
    const colour: Colour = [data[at], data[at + 1], data[at + 2]];
    const key = (colour[0] << 16) | (colour[1] << 8) | colour[2];
    const shade = shades.get(key) ?? { colour, count: 0, miss: 3 * 256 ** 2, index: 0 };
    shades.set(key, shade);
    shade.count++;
    return shade;
  });

  const all = [...shades.values()];
  const palette: number[][] = [];
  while (palette.length < paletteSize) {
    const { colour } = all.reduce((a, b) => (b.count * b.miss > a.count * a.miss ? b : a));
    for (const shade of all) {
      const miss = squaredDistance(shade.colour, colour);
      if (miss < shade.miss) Object.assign(shade, { miss, index: palette.length });
    }
    palette.push([...colour]);
  }
  const indexes = Uint8Array.from(pixels, ({ index }) => index);
  return encode({ width, height, channels: 1, depth: 8, palette, data: indexes }, { zlib: { level: 9 } });
}

async function save(name: string, subject: Page | Locator) {
  const png = withPalette(await subject.screenshot({ animations: "disabled" }));
  writeFileSync(new URL(`${name}.png`, pictures), png);
  console.log(`${name}.png: ${Math.round(png.length / 1000)} KB`);
}

async function takePictures(page: Page) {
  const button = (name: string) => page.getByRole("button", { name, exact: true });
  const showTab = (name: string) => page.getByRole("tab", { name }).click();
  const workspace = page.getByRole("main");
  const map = page.locator(".workspace-map");
  async function chooseFromFileMenu(name: string) {
    await button("File").click();
    await page.getByRole("menuitem", { name }).click();
  }
  /** Gives the map time to fit itself to its new size and to lay out its labels. */
  async function settle() {
    await page.mouse.move(0, 0);
    await page.waitForTimeout(1000);
  }

  await expect(page.getByRole("status", { name: "Best score" })).toContainText("Proven best");
  await settle();
  await save("overview", page);

  await button("Timeline").click();
  await settle();
  await button("Fit to course").click();
  await button("Terrain").click();
  await settle();
  await save("terrain", map);
  await button("Select").click();

  await page.setViewportSize({ width: 1100, height: 660 });
  await settle();
  await button("Fit to course").click();
  await showTab("Check");
  await expect(page.getByText("Checked.", { exact: true })).toBeVisible();
  await settle();
  await save("check", page.getByRole("tabpanel"));

  await showTab("Plan");
  for (const code of ["31", "33", "32", "39", "40", "42", "44", "48", "50", "51", "52", "53", "38", "55"]) {
    await map.getByRole("button", { name: new RegExp(`^Control ${code}\\b`) }).press("Enter");
  }
  await expect(page.getByRole("group", { name: "Best for me" })).toContainText("Proven best");
  await page.getByRole("tab", { name: "Plan" }).click();
  await settle();
  await save("plan", workspace);

  await button("Present").click();
  await page.getByRole("dialog").getByRole("slider").fill("1700");
  await settle();
  await save("present", page);
  await page.getByRole("dialog").getByRole("button", { name: "Close" }).click();

  await showTab("Controls");
  await chooseFromFileMenu("Print");
  await expect(button("Download PDF")).toBeVisible();
  await settle();
  await save("print", workspace);
  await page.keyboard.press("Escape");

  await page.setViewportSize({ width: 1280, height: 780 });
  await showTab("Ground");
  await button("Read the map").click();
  await expect(map.locator(".class-layer")).toBeVisible();
  await button("Use these").click();
  await expect(page.getByRole("status", { name: "Best score" })).toContainText("Proven best");
  await button("Fit to course").click();
  await settle();
  await save("ground", workspace);

  await chooseFromFileMenu("Made-up results");
  await expect(page.getByText("Every best route is proven.")).toBeVisible();
  await page.getByRole("table", { name: "Ranking" }).getByRole("button").nth(3).click();
  await settle();
  await save("review", workspace);
  await showTab("Controls");

  await page.setViewportSize({ width: 1100, height: 900 });
  const picker = page.waitForEvent("filechooser");
  await chooseFromFileMenu("Open a file");
  await (
    await picker
  ).setFiles({ name: "controls.csv", mimeType: "text/csv", buffer: Buffer.from(controlList) });
  const preview = page.getByRole("dialog", { name: "Import" });
  await expect(preview.getByRole("status")).toContainText("5 controls");
  await settle();
  await save("import", preview);
}

const server = createServer(sirv(site)).listen(0, loopback);
await once(server, "listening");
const browser = await chromium.launch({ executablePath: findChromium() });
try {
  const context = await browser.newContext({
    viewport: { width: 1280, height: 780 },
    locale: "en-GB",
    serviceWorkers: "block",
  });
  await context.route(
    ({ hostname }) => hostname !== loopback,
    (route) => route.abort(),
  );
  const page = await context.newPage();
  await page.goto(`http://${loopback}:${(server.address() as AddressInfo).port}/`);
  await takePictures(page);
} finally {
  await browser.close();
  server.close();
}
