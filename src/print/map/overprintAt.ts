/** Millimetres. */
export interface Overprint {
  /** From its middle to a corner. */
  readonly triangleRadius: number;
  /** The finish circles where the finish is at the start. No symbol is larger. */
  readonly ringsAtStart: readonly [inner: number, outer: number];
  readonly circleRadius: number;
  readonly finishRadii: readonly [inner: number, outer: number];
  readonly line: number;
  readonly digitHeight: number;
}

/** The sizes for 1:15,000, enlarged with the map up to 1:10,000. Any larger, they would hide a sprint map. */
export function overprintAt(scale: number): Overprint {
  return overprintTimes(Math.min(1.5, Math.max(1, 15_000 / scale)));
}

/** The sizes for 1:15,000, times a factor. */
export function overprintTimes(factor: number): Overprint {
  const triangleRadius = (6 * factor) / Math.sqrt(3);
  return {
    triangleRadius,
    ringsAtStart: [triangleRadius, triangleRadius + 0.7 * factor],
    circleRadius: 2.5 * factor,
    finishRadii: [2 * factor, 3 * factor],
    line: 0.35 * factor,
    digitHeight: 4 * factor,
  };
}
