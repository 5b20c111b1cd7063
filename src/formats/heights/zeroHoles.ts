/** Heights on a grid, row by row. */
export interface Samples {
  readonly heights: Float64Array;
  /** 1 where a pixel that holds a stored zero has a part in the height. */
  readonly touchesZero: Uint8Array;
}

/** A quay or a dike may stand this many metres above ground at sea level. */
const highestBank = 5;
/** The last clean height may lie two cells from the first zero, and a shore may steepen. */
const cellsToShore = 3;
/** A real coast may be cliffs for the most part. */
const leastShoreShare = 0.2;

// prettier-ignore
const directions = [[1, 0], [-1, 0], [0, 1], [0, -1]];

/**
 * The cells of patches of zeros that stand for missing data. Real ground comes down to a patch at sea level along
 * some of its rim, while a hole is cut out of ground at any height. `zero` is the height of a stored zero.
 */
export function cellsInZeroHoles(
  { heights, touchesZero }: Samples,
  columnCount: number,
  zero: number,
): number[] {
  const rowCount = heights.length / columnCount;
  const cellAt = (column: number, row: number): number =>
    column >= 0 && column < columnCount && row >= 0 && row < rowCount ? row * columnCount + column : -1;
  const riseAt = (cell: number): number => (touchesZero[cell] === 0 ? Math.abs(heights[cell] - zero) : NaN);
  const isSeen = new Uint8Array(heights.length);

  function holeFrom(first: number): number[] {
    const patch = [first];
    isSeen[first] = 1;
    let [rim, shore] = [0, 0];
    for (const cell of patch) {
      const [column, row] = [cell % columnCount, Math.floor(cell / columnCount)];
      for (const [east, north] of directions) {
        const next = cellAt(column + east, row + north);
        if (touchesZero[next] && !isSeen[next]) {
          isSeen[next] = 1;
          patch.push(next);
        }
        const rise = riseAt(next);
        if (Number.isNaN(rise)) continue;
        const fall = Math.max(0, riseAt(cellAt(column + 2 * east, row + 2 * north)) - rise) || 0;
        rim++;
        if (rise <= highestBank + cellsToShore * fall) shore++;
      }
    }
    return shore < leastShoreShare * rim ? patch : [];
  }

  return [...touchesZero.keys()].flatMap((cell) =>
    touchesZero[cell] && !isSeen[cell] ? holeFrom(cell) : [],
  );
}
