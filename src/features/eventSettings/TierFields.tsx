import { Trash2 } from "lucide-react";
import type { ReactElement } from "react";
import { changeTier } from "../../event/edits/ruleEdits";
import type { PenaltyTier } from "../../event/event";
import { parsePoints } from "../../event/numbers";
import { formatDuration, parseDuration } from "../../event/times";
import { IconButton } from "../../ui/kit/Button";
import { RuleField } from "./RuleField";

interface TierFieldsProps {
  readonly tier: PenaltyTier;
  readonly index: number;
  readonly onRemove: () => void;
}

export function TierFields({ tier, index, onRemove }: TierFieldsProps): ReactElement {
  return (
    <div role="group" aria-label={`Tier ${index + 1}`} className="event-tier">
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
