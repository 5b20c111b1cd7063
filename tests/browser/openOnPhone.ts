import { readFileSync } from "node:fs";
import type { Page } from "@playwright/test";

const faces = ["400Regular", "600SemiBold", "700Bold"].map((face) => ({
  weight: face.slice(0, 3),
  base64: readFileSync(`node_modules/@expo-google-fonts/roboto/${face}/Roboto_${face}.ttf`, "base64"),
}));

/**
 * Opens the site at a phone's size and in Android's font. The page uses the system's font, so a test
 * of what fits would otherwise depend on the machine: DejaVu Sans, common on Linux, is much wider.
 */
export async function openOnPhone(page: Page) {
  await page.setViewportSize({ width: 390, height: 844 });
  await page.goto("./");
  await page.evaluate(async (faces) => {
    for (const { weight, base64 } of faces) {
      const bytes = Uint8Array.from(atob(base64), (byte) => byte.charCodeAt(0));
      document.fonts.add(await new FontFace("Phone", bytes, { weight }).load());
    }
    document.documentElement.style.setProperty("--font", "Phone");
  }, faces);
}
