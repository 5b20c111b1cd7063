import { Plus, Trash2 } from "lucide-react";
import { useRef, type ReactElement } from "react";
import {
  addTier,
  changeTier,
  removeTier,
  setNeverNegative,
  setPenaltyPer,
  setPenaltyRate,
} from "../../event/edits/ruleEdits";
import type { PenaltyTier, Rules } from "../../event/event";
import { latenessOf } from "../../event/lateness";
import { parsePoints } from "../../event/numbers";
import { formatDuration, parseDuration } from "../../event/times";
import { latenessCosts } from "../../report/rulesInWords";
import { edit, useEvent } from "../../session/eventStore";
import { noticeRefusal } from "../../session/noticeStore";
import { Button, IconButton } from "../../ui/kit/Button";
import { Choice } from "../../ui/kit/Choice";
import { Select } from "../../ui/kit/Select";
import { RuleField, Section } from "./RuleField";

interface TierFieldsProps {
  readonly tier: PenaltyTier;
  readonly index: number;
  readonly onRemove: () => void;
}

function TierFields({ tier, index, onRemove }: TierFieldsProps): ReactElement {
  return (
    <div role="group" aria-label={`Tier ${index + 1}`} className="field-row event-tier">
      <RuleField
        label="When late by"
        editName="penalty tier"
        value={formatDuration(tier.from)}
        change={(event, text) => changeTier(event, index, { from: parseDuration(text) })}
      />
      <RuleField
        label="Points lost"
        editName="penalty tier"
        inputMode="numeric"
        value={String(tier.points)}
        change={(event, text) => changeTier(event, index, { points: parsePoints(text) })}
      />
      <RuleField
        label="Per started"
        editName="penalty tier"
        value={formatDuration(tier.every)}
        change={(event, text) => changeTier(event, index, { every: parseDuration(text) })}
      />
      <IconButton
        icon={Trash2}
        label={`Remove tier ${index + 1}`}
        className="event-beside-field"
        onClick={onRemove}
      />
    </div>
  );
}

function LatenessTable({ rules }: { readonly rules: Rules }): ReactElement {
  const costs = latenessCosts(rules);
  return (
    <table className="sunken event-lateness" aria-label="What lateness costs">
      <tbody>
        <tr>
          <th scope="row">Late by</th>
          {costs.map(({ late }) => (
            <td key={late}>{formatDuration(late)}</td>
          ))}
        </tr>
        <tr>
          <th scope="row">Costs</th>
          {costs.map(({ late, penalty }) => (
            <td key={late}>{penalty ?? <span title="Past the cutoff">out</span>}</td>
          ))}
        </tr>
      </tbody>
    </table>
  );
}

const minuteKinds = [
  ["started", "Per started minute"],
  ["full", "Per full minute"],
] as const;

export function LatenessSection(): ReactElement {
  const { rules } = useEvent();
  const { rate, per, tiers } = latenessOf(rules);
  const addButton = useRef<HTMLButtonElement>(null);

  function remove(index: number): void {
    edit("Remove penalty tier", (event) => removeTier(event, index));
    addButton.current?.focus();
  }

  return (
    <Section title="Finishing late">
      <div className="field-row">
        <RuleField
          label="Penalty per minute"
          hint={tiers.length > 0 ? "Until the first tier" : `Points per ${per} minute`}
          inputMode="numeric"
          value={String(rate)}
          change={(event, text) => setPenaltyRate(event, parsePoints(text))}
        />
        <Select
          label="Charged"
          options={minuteKinds}
          value={per}
          onPick={(kind) =>
            noticeRefusal(() => edit("Change penalty", (event) => setPenaltyPer(event, kind)))
          }
        />
      </div>
      {tiers.map((tier, index) => (
        <TierFields key={index} tier={tier} index={index} onRemove={() => remove(index)} />
      ))}
      <Button
        ref={addButton}
        icon={Plus}
        className="event-add-tier"
        title="Change the rate from some minutes late on"
        onClick={() => noticeRefusal(() => edit("Add penalty tier", addTier))}
      >
        Add tier
      </Button>
      <LatenessTable rules={rules} />
      <Choice
        type="checkbox"
        label="The score cannot fall below zero"
        checked={!!rules.neverNegative}
        onChange={({ target }) =>
          edit("Change lowest score", (event) => setNeverNegative(event, target.checked))
        }
      />
    </Section>
  );
}
