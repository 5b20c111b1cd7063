import type { ReactElement } from "react";
import { renameEvent } from "../../event/edits/ruleEdits";
import { useEvent } from "../../session/eventStore";
import { LatenessSection } from "./LatenessSection";
import { PresetSection } from "./PresetSection";
import { RuleField } from "./RuleField";
import { RunnerSection } from "./RunnerSection";
import { TimeSection } from "./TimeSection";
import "./EventPanel.css";

export function EventPanel(): ReactElement {
  const { name } = useEvent();
  return (
    <div className="event-panel">
      <div className="event-section">
        <RuleField label="Event name" value={name} change={renameEvent} />
        <TimeSection />
      </div>
      <LatenessSection />
      <PresetSection />
      <RunnerSection />
    </div>
  );
}
