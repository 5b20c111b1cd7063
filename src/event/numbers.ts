import type { Seconds } from "./event";
import { InputError } from "./InputError";
import { limits } from "./limits";
import { parseDuration } from "./times";

const decimal = /^[-−+]?(\d+([.,]\d*)?|[.,]\d+)$/;

/** Reads 8, 8.5, 8,5 or -3. */
export function parseNumber(text: string): number {
  const typed = text.trim();
  if (!decimal.test(typed)) throw new InputError(`"${typed}" is not a number.`);
  return Number(typed.replace("−", "-").replace(",", "."));
}

export function parsePoints(text: string): number {
  const typed = text.trim();
  if (!/^\d+$/.test(typed) || Number(typed) > limits.points) {
    throw new InputError(`Points are a whole number from 0 to ${limits.points.toLocaleString("en")}.`);
  }
  return Number(typed);
}

/** Reads a short time, where a bare number is seconds: 10, 10s or 0:10. */
export function parseSeconds(text: string): Seconds {
  return decimal.test(text.trim()) ? parseNumber(text) : parseDuration(text);
}
