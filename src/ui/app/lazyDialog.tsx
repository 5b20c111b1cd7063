import { lazy, Suspense, useEffect, type ComponentType, type ReactElement } from "react";
import { closeDialog } from "../../session/dialogStore";
import { noticeMissingPart } from "../../features/offline/updateStore";

function Missing(): null {
  useEffect(() => {
    closeDialog();
    noticeMissingPart();
  }, []);
  return null;
}

/** A dialog whose code is fetched when it first opens. If that fails, a notice says so. */
export function lazyDialog(load: () => Promise<ComponentType>): ReactElement {
  const Loaded = lazy(async () => ({ default: await load().catch(() => Missing) }));
  return (
    <Suspense>
      <Loaded />
    </Suspense>
  );
}
