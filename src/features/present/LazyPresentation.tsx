import { lazy, Suspense, useEffect, type ReactElement } from "react";
import { closeDialog } from "../../session/dialogStore";
import { noticeMissingPart } from "../offline/updateStore";

function Missing(): ReactElement {
  useEffect(() => {
    closeDialog();
    noticeMissingPart();
  }, []);
  return <></>;
}

const Presentation = lazy(() =>
  import("./Presentation").then(
    (module) => ({ default: module.Presentation }),
    () => ({ default: Missing }),
  ),
);

export function LazyPresentation(): ReactElement {
  return (
    <Suspense>
      <Presentation />
    </Suspense>
  );
}
