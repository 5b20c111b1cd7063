import { ChevronDown, ChevronRight } from "lucide-react";
import type { ReactElement } from "react";
import { Timeline } from "../../features/timeline/Timeline";
import { useViewStore } from "../../session/viewStore";
import { useIsPhone } from "../kit/browserHooks";
import { ErrorBoundary } from "./ErrorBoundary";
import "./TimelineFold.css";

/** The timeline, under a bar that folds it away. It begins folded on a phone, where room is short. */
export function TimelineFold(): ReactElement {
  const isPhone = useIsPhone();
  const isOpen = useViewStore((state) => state.wantsTimeline) ?? !isPhone;
  const Chevron = isOpen ? ChevronDown : ChevronRight;
  return (
    <div className="timeline-fold">
      <button
        type="button"
        className="small-print timeline-fold-bar"
        aria-expanded={isOpen}
        onClick={() => useViewStore.setState({ wantsTimeline: !isOpen })}
      >
        <Chevron size={14} aria-hidden />
        Timeline
      </button>
      {isOpen && (
        <div className="timeline-fold-content">
          <ErrorBoundary part="The timeline">
            <Timeline />
          </ErrorBoundary>
        </div>
      )}
    </div>
  );
}
