import regularAddress from "@expo-google-fonts/roboto/400Regular/Roboto_400Regular.ttf?url";
import boldAddress from "@expo-google-fonts/roboto/700Bold/Roboto_700Bold.ttf?url";
import type { Fonts } from "../../print/text/Lettering";
import { browserFonts } from "./browserFonts";

async function loadFont(address: string): Promise<Uint8Array> {
  const response = await fetch(address);
  if (!response.ok) throw new Error("The font could not be loaded.");
  return new Uint8Array(await response.arrayBuffer());
}

export async function loadFonts(): Promise<Fonts> {
  const [regular, bold] = await Promise.all([regularAddress, boldAddress].map(loadFont));
  return { regular, bold, spare: browserFonts() };
}
