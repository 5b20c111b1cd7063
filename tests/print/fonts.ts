import { readFileSync } from "node:fs";

const font = (weight) => readFileSync(`node_modules/@expo-google-fonts/roboto/${weight}/Roboto_${weight}.ttf`);

export const fonts = { regular: font("400Regular"), bold: font("700Bold") };
