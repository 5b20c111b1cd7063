import { InputError } from "../../event/InputError";

/** From the largest scale to the smallest: 10,000 stands for 1:10,000. */
export const usualScales: readonly number[] = [
  500, 1000, 2000, 3000, 4000, 5000, 7500, 10_000, 12_500, 15_000, 20_000, 25_000, 30_000, 40_000, 50_000,
  75_000, 100_000, 250_000, 500_000,
];

export const formatScale = (scale: number): string => `1:${scale.toLocaleString("en")}`;

/** Reads 1:7,500, 1:7 500 or 7500. */
export function parseScale(text: string): number {
  const digits = /^(?:1\s*[:/]\s*)?(\d+|\d{1,3}(?:[\s,.']\d{3})+)$/.exec(text.trim())?.[1];
  const scale = Number(digits?.replace(/\D/g, ""));
  const [largest, smallest] = [Math.min(...usualScales), Math.max(...usualScales)];
  if (scale >= largest && scale <= smallest) return scale;
  throw new InputError(`Type a scale from ${formatScale(largest)} to ${formatScale(smallest)}.`);
}

/** The first of 100, 200, 250, 500, 1,000 metres and so on that is at least `least` mm long on paper. */
export function roundMetres(least: number, scale: number): number {
  const metres = (least * scale) / 1000;
  const power = 10 ** Math.floor(Math.log10(metres));
  return power * ([1, 2, 2.5, 5].find((factor) => power * factor >= metres) ?? 10);
}
