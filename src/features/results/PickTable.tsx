import { ChevronLeft, ChevronRight } from "lucide-react";
import { useEffect, useRef, useState, type KeyboardEvent, type ReactElement, type ReactNode } from "react";
import { IconButton } from "../../ui/kit/Button";
import { TableHead } from "../../ui/kit/TableHead";
import "./PickTable.css";

/** A club's event fits on one page, and a page is still drawn in a blink. */
const pageSize = 200;
const steps: Partial<Record<string, number>> = {
  ArrowUp: -1,
  ArrowDown: 1,
  PageUp: -10,
  PageDown: 10,
  Home: -Infinity,
  End: Infinity,
};

interface PickTableProps<Row> {
  readonly label: string;
  readonly className: string;
  readonly titles: readonly string[];
  readonly rows: readonly Row[];
  /** A row's cells. `button` makes the row's one button, around its name. */
  readonly cells: (row: Row, button: (name: ReactNode) => ReactElement) => ReactNode;
  readonly onPick: (row: Row) => void;
  /** Given where a row stays picked. The first one is kept in view. */
  readonly isPicked?: (row: Row) => boolean;
  /** The index of a row that has the focus at first. */
  readonly focusAt?: number;
}

/** A table of any length whose rows can be picked. They share one tab stop, and the arrow keys lead through all pages. */
export function PickTable<Row>(props: PickTableProps<Row>): ReactElement {
  const { label, className, titles, rows, cells, onPick, isPicked, focusAt = -1 } = props;
  const table = useRef<HTMLTableElement>(null);
  const picked = isPicked ? rows.findIndex(isPicked) : -1;
  // A new object for each move that has to be followed on screen.
  const [cursor, setCursor] = useState<{ at: number; follow?: "focus" | "scroll" }>(
    focusAt < 0 ? { at: 0 } : { at: focusAt, follow: "focus" },
  );
  const [lastPicked, setLastPicked] = useState(picked);
  if (picked !== lastPicked) {
    setLastPicked(picked);
    if (picked >= 0 && !isPicked?.(rows[cursor.at] ?? rows[0])) setCursor({ at: picked, follow: "scroll" });
  }
  useEffect(() => {
    const button = table.current?.querySelector<HTMLElement>('[tabindex="0"]');
    if (cursor.follow === "focus") button?.focus({ preventScroll: true });
    if (cursor.follow) button?.closest("tr")?.scrollIntoView({ block: "nearest" });
  }, [cursor]);

  const within = (index: number): number => Math.max(0, Math.min(rows.length - 1, index));
  const at = within(cursor.at);
  const first = at - (at % pageSize);
  const page = rows.slice(first, first + pageSize);
  const goTo = (index: number): void => setCursor({ at: within(index), follow: "focus" });

  function onKeyDown(press: KeyboardEvent): void {
    const step = press.altKey || press.metaKey ? undefined : steps[press.key];
    if (step === undefined) return;
    press.preventDefault();
    goTo(at + step);
  }

  function pick(index: number): void {
    setCursor({ at: index });
    onPick(rows[index]);
  }

  return (
    <>
      <table ref={table} className={`pick-table ${className}`} aria-label={label}>
        <TableHead titles={titles} />
        <tbody onKeyDown={onKeyDown}>
          {page.map((row, index) => (
            <tr key={first + index} onClick={() => pick(first + index)}>
              {cells(row, (name) => (
                <button type="button" tabIndex={first + index === at ? 0 : -1} aria-pressed={isPicked?.(row)}>
                  {name}
                </button>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
      {rows.length > pageSize && (
        <div className="small-print pick-table-pages">
          <IconButton
            icon={ChevronLeft}
            label="Previous page"
            disabled={first === 0}
            onClick={() => goTo(first - pageSize)}
          />
          {(first + 1).toLocaleString("en")} to {(first + page.length).toLocaleString("en")} of{" "}
          {rows.length.toLocaleString("en")}
          <IconButton
            icon={ChevronRight}
            label="Next page"
            disabled={first + pageSize >= rows.length}
            onClick={() => goTo(first + pageSize)}
          />
        </div>
      )}
    </>
  );
}
