import { useId, type ReactElement } from "react";
import type { MidRace } from "../../insight/plan/plan";
import { changeMidRace, togglePunched } from "../../insight/plan/planEdits";
import { useEvent } from "../../session/eventStore";
import { useTimeStyle } from "../../session/viewStore";
import { Button } from "../../ui/kit/Button";
import { Field, Labelled } from "../../ui/kit/Field";
import { ControlChips } from "./ControlChips";
import { Fold } from "./Fold";
import { changePlan, usePlan } from "./planStore";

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
      <div className="plan-fields">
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
      <Button disabled={!midRace} onClick={() => changePlan((plan) => ({ ...plan, midRace: undefined }))}>
        Plan from the start again
      </Button>
    </Fold>
  );
}
