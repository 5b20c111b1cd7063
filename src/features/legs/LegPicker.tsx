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
  const selectFor = (end: keyof LegAddress, label: string, count: number): ReactElement => (
    <select
      aria-label={label}
      title={`Go to the leg ${end}…`}
      value={leg[end]}
      onChange={(pick) => onPick({ ...leg, [end]: Number(pick.target.value) })}
    >
      {options.slice(0, count)}
    </select>
  );
  return (
    <div className="leg-picker" role="group" aria-label="Go to a leg">
      {selectFor("from", "From", rowCount)}
      <span aria-hidden>→</span>
      {selectFor("to", "To", codes.length)}
    </div>
  );
}
