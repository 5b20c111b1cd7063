import { useMemo, type ReactElement } from "react";
import type { LegAddress } from "../../legs/legBlock";

interface LegPickerProps {
  readonly codes: readonly string[];
  readonly rowCount: number;
  readonly leg: LegAddress;
  readonly onPick: (leg: LegAddress) => void;
}

/** Names the leg under the cursor, and jumps to any other. */
export function LegPicker({ codes, rowCount, leg, onPick }: LegPickerProps): ReactElement {
  const options = useMemo(
    () =>
      codes.map((code, place) => (
        <option key={code} value={place}>
          {code}
        </option>
      )),
    [codes],
  );
  return (
    <div className="leg-picker" role="group" aria-label="Go to a leg">
      <select
        aria-label="From"
        title="Go to the leg from…"
        value={leg.from}
        onChange={(pick) => onPick({ ...leg, from: Number(pick.target.value) })}
      >
        {options.slice(0, rowCount)}
      </select>
      <span aria-hidden>→</span>
      <select
        aria-label="To"
        title="Go to the leg to…"
        value={leg.to}
        onChange={(pick) => onPick({ ...leg, to: Number(pick.target.value) })}
      >
        {options}
      </select>
    </div>
  );
}
