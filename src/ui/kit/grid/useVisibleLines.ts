import { defaultRangeExtractor, useVirtualizer, type Range, type VirtualItem } from "@tanstack/react-virtual";
import { useCallback, useEffect, type RefObject } from "react";

interface Lines {
  readonly horizontal: boolean;
  readonly count: number;
  /** Pixels. A new function has every line measured again. */
  readonly sizeOf: (index: number) => number;
  readonly headingSize: number;
  readonly cursor: number;
}

/** The rows or the columns to draw: those in view, and the cursor's, which is kept in view as it moves. */
export function useVisibleLines(
  grid: RefObject<HTMLElement | null>,
  { horizontal, count, sizeOf, headingSize, cursor }: Lines,
): { lines: VirtualItem[]; totalSize: number } {
  const rangeExtractor = useCallback(
    (range: Range) => {
      const visible = defaultRangeExtractor(range);
      if (cursor < 0 || visible.includes(cursor)) return visible;
      return cursor < visible[0] ? [cursor, ...visible] : [...visible, cursor];
    },
    [cursor],
  );
  // eslint-disable-next-line react-hooks/incompatible-library -- nothing here is memoised by a compiler
  const virtualizer = useVirtualizer({
    horizontal,
    count,
    getScrollElement: () => grid.current,
    estimateSize: sizeOf,
    paddingStart: headingSize,
    scrollPaddingStart: headingSize,
    overscan: horizontal ? 2 : 4,
    rangeExtractor,
  });
  useEffect(() => virtualizer.measure(), [virtualizer, sizeOf]);
  useEffect(() => {
    if (cursor >= 0) virtualizer.scrollToIndex(cursor);
  }, [virtualizer, cursor]);
  // A note that appears under the sheet must not cover the cell that is being worked in.
  const room = virtualizer.scrollRect?.[horizontal ? "width" : "height"];
  useEffect(() => {
    if (cursor >= 0 && grid.current?.contains(document.activeElement)) virtualizer.scrollToIndex(cursor);
  }, [virtualizer, grid, cursor, room]);
  return { lines: virtualizer.getVirtualItems(), totalSize: virtualizer.getTotalSize() };
}
