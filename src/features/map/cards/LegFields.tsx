import { Ban } from "lucide-react";
import type { ReactElement } from "react";
import type { TypedLeg } from "../../../event/event";
import { formatDuration } from "../../../event/times";
import { parseLegEntry } from "../../../legs/legEntry";
import { legAt, type Leg } from "../../../legs/legTable";
import { useLegs } from "../../../session/derived/derivedStore";
import { useEvent } from "../../../session/eventStore";
import { IconButton } from "../../../ui/kit/Button";
import { Field } from "../../../ui/kit/Field";
import { changeLegs } from "../../legs/legActions";

function noteOn({ kind, moved }: Leg): string {
  if (kind === "typed") return moved ? "Typed before a move" : "Typed";
  if (kind === "none") return "No time yet";
  return kind === "closed" ? "Cannot be run" : "Estimated";
}

function Direction({ from, to }: { from: string; to: string }): ReactElement {
  const event = useEvent();
  const table = useLegs();
  const leg = legAt(event, table, table.codes.indexOf(from), table.codes.indexOf(to));
  const isClosed = leg.kind === "closed";
  const isFromFinish = from === event.finish?.code;
  const set = (seconds: TypedLeg | undefined): void => changeLegs("Change", [{ from, to, seconds }]);

  return (
    <>
      <Field
        label={`${from} → ${to}`}
        aria-label={`Time from ${from} to ${to}`}
        value={leg.kind === "typed" ? formatDuration(leg.seconds) : isClosed ? "closed" : ""}
        placeholder={leg.kind === "estimated" ? formatDuration(leg.seconds) : undefined}
        hint={isFromFinish ? "Never run" : noteOn(leg)}
        onFocus={({ target }) => target.select()}
        onCommit={(text) => set(parseLegEntry(text))}
      />
      <IconButton
        label={`Close the leg from ${from} to ${to}`}
        icon={Ban}
        aria-pressed={isClosed}
        onClick={() => set(isClosed ? undefined : null)}
      />
    </>
  );
}

/** Both directions of a leg. An empty field goes back to the estimate. */
export function LegFields({ one, other }: { one: string; other: string }): ReactElement {
  return (
    <>
      <Direction from={one} to={other} />
      <Direction from={other} to={one} />
    </>
  );
}
