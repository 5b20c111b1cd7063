import type { ReactElement } from "react";
import { changeRunner } from "../../event/edits/ruleEdits";
import { runnerOf } from "../../event/event";
import { parseNumber, parseSeconds } from "../../event/numbers";
import { formatDuration, parseDuration } from "../../event/times";
import { whereAtPace } from "../../report/learnedWords";
import { useEvent } from "../../session/eventStore";
import { RealRunnersOffer } from "../ground/RealRunnersOffer";
import { KeptSpeedsOffer } from "../learning/KeptSpeedsOffer";
import { RuleField, Section } from "./RuleField";
import { RunnerFitOffer } from "./RunnerFitOffer";

export function RunnerSection(): ReactElement {
  const open = useEvent();
  const { pace, climb, punch } = runnerOf(open);
  return (
    <Section title="The runner">
      <p className="small-print">
        For estimating legs. Typed leg times are used as they stand.
        {open.learned && " Learned ones grow and shrink with the pace."}
      </p>
      <div className="field-row event-fields-three">
        <RuleField
          label="Pace"
          hint={open.ground ? `Minutes per flat km ${whereAtPace(open.ground)}` : "Minutes per flat km"}
          value={formatDuration(Math.round(pace))}
          change={(event, text) => changeRunner(event, { pace: text ? parseDuration(text) : undefined })}
        />
        <RuleField
          label="Climb"
          hint="Flat metres per metre climbed"
          inputMode="decimal"
          value={String(climb)}
          change={(event, text) => changeRunner(event, { climb: text ? parseNumber(text) : undefined })}
        />
        <RuleField
          label="Punch time"
          hint={open.ground ? "Seconds a control, with finding it" : "Seconds a control"}
          value={String(punch)}
          change={(event, text) => changeRunner(event, { punch: text ? parseSeconds(text) : undefined })}
        />
      </div>
      <KeptSpeedsOffer />
      <RealRunnersOffer />
      <RunnerFitOffer />
    </Section>
  );
}
