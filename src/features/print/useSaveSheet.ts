import { useEffect, useRef, useState } from "react";
import { useDerived } from "../../session/derived/derivedStore";
import { useEventStore } from "../../session/eventStore";
import { dismissNotice, notify } from "../../session/noticeStore";
import { useViewStore } from "../../session/viewStore";
import type { PrintRoutes } from "./printRoutes";
import { hasSeveralCourses, usePrintStore } from "./printStore";

interface SheetSaver {
  readonly isReady: boolean;
  /** What is being done, while the PDF is made. */
  readonly doing: string | undefined;
  readonly save: () => Promise<void>;
}

/** Makes the PDF of the print settings. One of all courses is given up when the dialog closes. */
export function useSaveSheet(routes: PrintRoutes): SheetSaver {
  const [{ whole, course }, settings] = [useEventStore(), usePrintStore()];
  const legs = useDerived((state) => state.legs);
  const isBestHidden = useViewStore((state) => state.isBestHidden);
  const [doing, setDoing] = useState<string>();
  const making = useRef<AbortController>(undefined);
  useEffect(() => () => making.current?.abort(), []);

  async function save(): Promise<void> {
    if (doing) return;
    setDoing("Making the PDF…");
    dismissNotice("print");
    const { signal } = (making.current = new AbortController());
    const onCourse = (name: string | undefined): void => {
      const courses = whole.courses ?? [];
      setDoing(`Course ${courses.findIndex((each) => each.name === name) + 1} of ${courses.length}…`);
    };
    try {
      const { saveSheet } = await import("./saveSheet");
      const { wantsClock } = useViewStore.getState();
      const { ways } = legs.value;
      const notes = await saveSheet({ whole, course, ways, settings, routes, wantsClock, signal, onCourse });
      if (notes.length > 0) notify({ key: "print", text: notes.join(" "), tone: "problem" });
    } catch (error) {
      if (error === signal.reason) return;
      const cause = error instanceof Error ? error.message : String(error);
      notify({ key: "print", text: `The PDF could not be made. ${cause}`, tone: "problem" });
    } finally {
      setDoing(undefined);
    }
  }

  const hasRoute =
    settings.isAllCourses && hasSeveralCourses(whole)
      ? legs.status === "done" && !isBestHidden
      : !!(settings.sheet === "answer" ? routes.best : routes.card);
  return { isReady: settings.sheet === "competitor" || hasRoute, doing, save };
}
