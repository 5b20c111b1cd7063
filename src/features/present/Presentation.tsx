import { Maximize, Minimize, X } from "lucide-react";
import { Dialog as Radix } from "radix-ui";
import { useEffect, useState, type MouseEvent, type ReactElement } from "react";
import { useResult } from "../../session/derived/derivedStore";
import { closeDialog } from "../../session/dialogStore";
import { useEventStore } from "../../session/eventStore";
import { useViewStore } from "../../session/viewStore";
import { useBrowserValue } from "../../ui/kit/browserHooks";
import { Button, IconButton } from "../../ui/kit/Button";
import { Notices } from "../../ui/kit/Notices";
import { NothingToShow } from "./NothingToShow";
import { RaceView } from "./race/RaceView";
import { useReplayStore } from "./results/replayStore";
import { ResultsView } from "./results/ResultsView";
import { SearchView } from "./search/SearchView";
import "./Presentation.css";

/** Where the browser refuses, as some phones do, the presentation still fills the window. */
function setFullScreen(isWanted: boolean): void {
  if (!document.fullscreenEnabled || isWanted === (document.fullscreenElement !== null)) return;
  (isWanted ? document.documentElement.requestFullscreen() : document.exitFullscreen()).catch(
    () => undefined,
  );
}

/** Takes the whole screen while the component is shown, and answers whether it has it now. */
function useFullScreen(): boolean {
  useEffect(() => {
    setFullScreen(true);
    return () => setFullScreen(false);
  }, []);
  return useBrowserValue(document, "fullscreenchange", () => document.fullscreenElement !== null);
}

const views = ["Race", "How it was found", "Results"] as const;
type View = (typeof views)[number];

function ShownView({ view }: { view: View }): ReactElement {
  const { result, isCurrent } = useResult();
  const isBestHidden = useViewStore((state) => state.isBestHidden);
  const hasControls = useEventStore((state) => state.event.controls.length > 0);
  const best = (isCurrent && hasControls && !isBestHidden && result?.solution) || undefined;
  if (view === "Results") return <ResultsView />;
  if (view === "Race") return <RaceView best={best} />;
  return result && best ? <SearchView result={result} /> : <NothingToShow />;
}

/** A clicked button takes no focus, so that Space goes on meaning play and pause. */
function keepFocus(press: MouseEvent): void {
  if (press.target instanceof Element && press.target.closest("button")) press.preventDefault();
}

function takeFocus(opening: Event): void {
  opening.preventDefault();
  (opening.target as HTMLElement).focus();
}

/** The whole screen, for a room. */
export function Presentation(): ReactElement {
  const id = useEventStore((state) => state.id);
  const name = useEventStore((state) => state.event.name.trim() || "Untitled event");
  const course = useEventStore((state) => state.course);
  const hasResults = useEventStore((state) => state.event.results !== undefined);
  const [wanted, setView] = useState<View>(() => (useReplayStore.getState().isAskedFor ? "Results" : "Race"));
  useEffect(() => useReplayStore.setState({ isAskedFor: false }), []);
  const offered = views.filter((each) => hasResults || each !== "Results");
  const view = offered.includes(wanted) ? wanted : "Race";
  const [opener] = useState(() => document.activeElement);
  const isFullScreen = useFullScreen();
  return (
    <Radix.Root open onOpenChange={closeDialog}>
      <Radix.Portal>
        <Radix.Content
          className="present"
          aria-describedby={undefined}
          onMouseDown={keepFocus}
          onOpenAutoFocus={takeFocus}
          onCloseAutoFocus={() => opener instanceof HTMLElement && opener.focus()}
        >
          <div className="present-head">
            <Radix.Title className="present-title">{course ? `${name} · ${course}` : name}</Radix.Title>
            <div className="present-views" role="group" aria-label="View">
              {offered.map((each) => (
                <Button key={each} look="quiet" aria-pressed={each === view} onClick={() => setView(each)}>
                  {each}
                </Button>
              ))}
            </div>
            {document.fullscreenEnabled && (
              <IconButton
                label={isFullScreen ? "Leave full screen" : "Full screen"}
                icon={isFullScreen ? Minimize : Maximize}
                onClick={() => setFullScreen(!isFullScreen)}
              />
            )}
            <IconButton label="Close" icon={X} onClick={closeDialog} />
          </div>
          <ShownView key={id} view={view} />
          <Notices place="dialog" />
        </Radix.Content>
      </Radix.Portal>
    </Radix.Root>
  );
}
