import { Download, X } from "lucide-react";
import {
  useEffect,
  useLayoutEffect,
  useRef,
  useState,
  type CSSProperties,
  type KeyboardEvent,
  type ReactElement,
} from "react";
import type { TimeOEvent } from "../../event/event";
import { positionKindOf } from "../../event/places";
import { frameWarnings } from "../../print/map/frame";
import { closeDialog } from "../../session/dialogStore";
import { useEvent, useEventStore } from "../../session/eventStore";
import { useViewStore } from "../../session/viewStore";
import { Button, IconButton } from "../../ui/kit/Button";
import { Caution } from "../../ui/kit/Caution";
import { pictureAddress, usePictureAddresses } from "../map/ground/pictureAddresses";
import { CourseChoice } from "./CourseChoice";
import { PageSettings } from "./PageSettings";
import { usePrintRoutes } from "./printRoutes";
import { hasSeveralCourses, usePrintFrame, usePrintStore } from "./printStore";
import { SheetChoice } from "./SheetChoice";
import { useSaveSheet } from "./useSaveSheet";
import "./PrintDialog.css";

/**
 * Where a dialog must lie to cover the side panel, and all below it, but none of the map. While it is open,
 * the keyboard skips what it covers. When it closes, the focus goes to the File menu that opened it.
 */
function useCoverPanel(): CSSProperties {
  const [place, setPlace] = useState<CSSProperties>({});
  useLayoutEffect(() => {
    const panel = document.querySelector<HTMLElement>(".workspace-panel");
    if (!panel) return;
    // On a phone, the map and the dialog then have half of the screen each.
    useViewStore.setState({ drawer: "half" });
    const observer = new ResizeObserver(() => {
      const { top, left } = panel.getBoundingClientRect();
      setPlace({ top, left });
    });
    observer.observe(panel);
    observer.observe(document.body);
    panel.inert = true;
    return () => {
      observer.disconnect();
      panel.inert = false;
      const buttons = document.querySelectorAll<HTMLElement>(".header [aria-haspopup=menu]");
      [...buttons].find((button) => button.textContent?.trim() === "File")?.focus();
    };
  }, []);
  return place;
}

function groundNote(event: TimeOEvent): string {
  const found = event.map?.sheets.map((sheet) => pictureAddress(sheet.image) !== undefined) ?? [];
  const missing = event.map?.kind
    ? "The file of the event's map is missing from this browser, and the map is not printed."
    : "Pictures of the event's map are missing from this browser, and are not printed.";
  const own = found.includes(false)
    ? missing
    : found.length > 0
      ? "The event's own map is printed under the course."
      : "The event has no map of its own, so the course is printed on white.";
  const hasOtherStreetMap = positionKindOf(event) === "latLng" && event.map?.kind !== "osm";
  return hasOtherStreetMap ? `${own} The street map is not printed.` : own;
}

/** The print settings. They cover the panel and leave the map in use, which shows the page frame. */
export function PrintDialog(): ReactElement {
  const [event, settings, frame] = [useEvent(), usePrintStore(), usePrintFrame()];
  const routes = usePrintRoutes();
  const hasCourses = useEventStore(({ whole }) => hasSeveralCourses(whole));
  usePictureAddresses();
  const { isReady, doing, save } = useSaveSheet(routes);
  const dialog = useRef<HTMLElement>(null);
  const place = useCoverPanel();
  useEffect(() => dialog.current?.focus(), []);
  const warnings = frame ? frameWarnings(event, frame) : [];

  const closeOnEscape = (press: KeyboardEvent): void => void (press.key === "Escape" && closeDialog());
  return (
    <section
      ref={dialog}
      className="print-dialog"
      role="dialog"
      aria-label="Print"
      tabIndex={-1}
      style={place}
      onKeyDown={closeOnEscape}
    >
      <div className="print-heading">
        <h2>Print</h2>
        <IconButton label="Close" icon={X} onClick={closeDialog} />
      </div>
      <div className="print-settings">
        <SheetChoice routes={routes} />
        {hasCourses && <CourseChoice />}
        <PageSettings frame={frame} />
        {settings.sheet !== "card" && (
          <p className="field-note">
            {frame
              ? `${groundNote(event)} Print at 100% (actual size) to keep the scale.`
              : "Nothing has a position, so the sheet has no map."}
          </p>
        )}
      </div>
      <div className="print-foot">
        {warnings.length > 0 && <Caution>{warnings.join(" ")}</Caution>}
        <Button
          look="primary"
          icon={Download}
          disabled={!isReady}
          aria-busy={doing !== undefined}
          onClick={() => void save()}
        >
          {doing ?? "Download PDF"}
        </Button>
      </div>
    </section>
  );
}
