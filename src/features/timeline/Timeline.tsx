import { ChartGantt } from "lucide-react";
import type { ReactElement } from "react";
import { useEventStore } from "../../session/eventStore";
import { EmptyState } from "../../ui/kit/EmptyState";
import { TimelineChart } from "./TimelineChart";
import { TimelineKey } from "./TimelineKey";
import "./Timeline.css";

export function Timeline(): ReactElement {
  const id = useEventStore((state) => state.id);
  const hasControls = useEventStore((state) => state.event.controls.length > 0);
  return (
    <section className="timeline" aria-label="Timeline">
      {hasControls ? (
        <>
          <TimelineChart key={id} />
          <TimelineKey />
        </>
      ) : (
        <EmptyState icon={ChartGantt} title="No windows yet">
          Add a control. Its window appears here, and you can drag its ends.
        </EmptyState>
      )}
    </section>
  );
}
