import type { ReactElement } from "react";
import {
  changeRules,
  renameEvent,
  setCutoff,
  setEarlyBonus,
  setTimeLimit,
} from "../../event/edits/ruleEdits";
import { parsePoints } from "../../event/numbers";
import { formatClock, formatDuration, parseClock, parseDuration } from "../../event/times";
import { cutoffInWords, timeLimitInWords } from "../../report/rulesInWords";
import { useEvent } from "../../session/eventStore";
import { useTimeStyle, useViewStore } from "../../session/viewStore";
import { LatenessSection } from "./LatenessSection";
import { PresetSection } from "./PresetSection";
import { RuleField, Section } from "./RuleField";
import { RunnerSection } from "./RunnerSection";
import "./EventPanel.css";

function TimeSection(): ReactElement {
  const event = useEvent();
  const { timeLimit, cutoff, startClock } = event.rules;
  const { isClock } = useTimeStyle();
  return (
    <div className="field-row">
      <RuleField
        label="Time limit"
        hint={timeLimitInWords(event)}
        value={formatDuration(timeLimit)}
        change={(event, text) => setTimeLimit(event, parseDuration(text))}
      />
      <RuleField
        label="Cutoff"
        placeholder="None"
        hint={cutoffInWords(event)}
        value={cutoff === undefined ? "" : formatDuration(cutoff)}
        change={(event, text) => setCutoff(event, text ? parseDuration(text) : undefined)}
      />
      <RuleField
        label="Mass start"
        placeholder="None"
        hint="Time of day, such as 18:30"
        value={startClock ?? ""}
        change={(event, text) =>
          changeRules(event, { startClock: text ? formatClock(parseClock(text)) : undefined })
        }
      />
      <label className="event-switch" title={startClock ? undefined : "Give a mass start time first"}>
        <input
          type="checkbox"
          role="switch"
          checked={isClock}
          disabled={startClock === undefined}
          onChange={(change) => useViewStore.setState({ wantsClock: change.target.checked })}
        />
        Show times of day
      </label>
    </div>
  );
}

function EarlySection(): ReactElement {
  const { earlyBonusPerMinute } = useEvent().rules;
  return (
    <Section title="Finishing early">
      <RuleField
        label="Bonus per minute early"
        placeholder="None"
        hint="Points for each whole minute before the limit, with every control punched"
        inputMode="numeric"
        value={earlyBonusPerMinute ? String(earlyBonusPerMinute) : ""}
        change={(event, text) => setEarlyBonus(event, text ? parsePoints(text) : undefined)}
      />
    </Section>
  );
}

export function EventPanel(): ReactElement {
  const { name } = useEvent();
  return (
    <div className="event-panel">
      <div className="event-section">
        <RuleField label="Event name" value={name} change={renameEvent} />
        <TimeSection />
      </div>
      <LatenessSection />
      <EarlySection />
      <PresetSection />
      <RunnerSection />
    </div>
  );
}
