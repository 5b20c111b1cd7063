import { useEffect, useState } from "react";
import type { GroundGrid } from "../../event/ground";
import type { GroundView } from "../../jobs/groundView";
import { runJob } from "../../jobs/runJob";
import { notify } from "../../session/noticeStore";

export function tellUnshown(error: Error): void {
  notify({ tone: "problem", text: `The ground cannot be shown. ${error.message}` });
}

/** By the cells' text, so that a ground that only moved is not unpacked again. One is kept, as each is megabytes. */
let latest: { readonly cells: string; readonly view: Promise<GroundView> } | undefined;

export function groundViewOf(grid: GroundGrid): Promise<GroundView> {
  if (latest?.cells !== grid.cells) {
    const view = runJob("groundView", grid);
    latest = { cells: grid.cells, view };
    view.catch((error: Error) => {
      if (latest?.view === view) latest = undefined;
      tellUnshown(error);
    });
  }
  return latest.view;
}

/** Undefined until a worker has made it. */
export function useGroundView(grid: GroundGrid): GroundView | undefined {
  const [made, setMade] = useState<{ cells: string; view: GroundView }>();
  useEffect(() => {
    let isWanted = true;
    groundViewOf(grid).then(
      (view) => isWanted && setMade({ cells: grid.cells, view }),
      () => undefined,
    );
    return () => void (isWanted = false);
  }, [grid]);
  return made?.cells === grid.cells ? made.view : undefined;
}
