import { useId, type ReactElement } from "react";
import { runnerOf } from "../../event/event";
import { findControl, positionKindOf } from "../../event/places";
import type { MidRace } from "../../insight/plan/plan";
import {
  changeMidRace,
  formatPace,
  formatPercent,
  setPace,
  setPercent,
  toggleAvoid,
  toggleMustTake,
  togglePunched,
} from "../../insight/plan/planEdits";
import { useEvent } from "../../session/eventStore";
import { useTimeStyle } from "../../session/viewStore";
import { Button } from "../../ui/kit/Button";
import { Field, Labelled } from "../../ui/kit/Field";
import { ControlChips } from "./ControlChips";
import { Fold } from "./Fold";
import { changePlan, usePlan } from "./planStore";
import { PunchWorths } from "./PunchWorths";

export function PaceFold(): ReactElement {
  const event = useEvent();
  const { paceFactor } = usePlan();
  const { pace } = runnerOf(event);
  const percent = formatPercent(paceFactor);
  return (
    <Fold title="My pace" setting={paceFactor === 1 ? undefined : `${percent} of the leg times`}>
      <div className="field-row">
        {positionKindOf(event) && (
          <Field
            label="Minutes per km"
            hint={`The event is set for ${formatPace(1, pace)}.`}
            value={formatPace(paceFactor, pace)}
            onCommit={(text) => changePlan((plan) => setPace(plan, text, pace))}
          />
        )}
        <Field
          label="My share of the leg times"
          hint="120% takes a fifth longer."
          value={percent}
          onCommit={(text) => changePlan((plan) => setPercent(plan, text))}
        />
      </div>
    </Fold>
  );
}

export function MarksFold(): ReactElement {
  const event = useEvent();
  const { mustTake, avoid } = usePlan();
  const listed = (verb: string, codes: readonly string[]): string[] => {
    const present = codes.filter((code) => findControl(event, code));
    return present.length > 0 ? [`${verb} ${present.join(", ")}`] : [];
  };
  return (
    <Fold
      title="Must take and avoid"
      setting={[...listed("take", mustTake), ...listed("avoid", avoid)].join(" · ")}
    >
      <ControlChips label="Must take" chosen={mustTake} toggle={toggleMustTake} />
      <ControlChips label="Avoid, even in passing" chosen={avoid} toggle={toggleAvoid} />
    </Fold>
  );
}

export function MidRaceFold(): ReactElement {
  const id = useId();
  const { start, controls } = useEvent();
  const { midRace } = usePlan();
  const style = useTimeStyle();
  const { code, time, punched } = midRace ?? { code: start.code, time: 0, punched: [] };
  const codes = [start, ...controls].map((place) => place.code);
  const isThere = codes.includes(code);
  const setting = isThere
    ? `at ${code} at ${style.format(time)}, ${punched.filter((each) => codes.includes(each)).length} punched`
    : `${code} is no longer in the event`;
  const change = (part: Partial<MidRace>): void =>
    changePlan((plan) => changeMidRace(plan, start.code, part));
  return (
    <Fold title="From mid-race" setting={midRace && setting}>
      <div className="field-row">
        <Labelled id={id} label="I am at">
          <select id={id} value={code} onChange={({ target }) => change({ code: target.value })}>
            {!isThere && (
              <option value={code} disabled>
                {code} (removed)
              </option>
            )}
            {codes.map((each) => (
              <option key={each} value={each}>
                {each}
              </option>
            ))}
          </select>
        </Labelled>
        <Field
          label="The time is"
          value={style.format(time)}
          onCommit={(text) => change({ time: style.parse(text) })}
        />
      </div>
      <ControlChips
        label="Punched so far"
        chosen={punched}
        toggle={(plan, each) => togglePunched(plan, start.code, each)}
      />
      <PunchWorths />
      <Button disabled={!midRace} onClick={() => changePlan((plan) => ({ ...plan, midRace: undefined }))}>
        Plan from the start again
      </Button>
    </Fold>
  );
}
