import { useId, type ReactElement } from "react";
import { Labelled } from "./Field";
import "./Field.css";

interface SelectProps<Value> {
  readonly label: string;
  readonly hideLabel?: boolean;
  /** Each value with its words. */
  readonly options: readonly (readonly [Value, string])[];
  readonly value: Value;
  readonly onPick: (value: Value) => void;
}

export function Select<Value>({
  label,
  hideLabel,
  options,
  value,
  onPick,
}: SelectProps<Value>): ReactElement {
  const id = useId();
  return (
    <Labelled id={id} label={label} hideLabel={hideLabel}>
      <select
        id={id}
        value={options.findIndex(([option]) => option === value)}
        onChange={(pick) => onPick(options[Number(pick.target.value)][0])}
      >
        {options.map(([, words], index) => (
          <option key={index} value={index}>
            {words}
          </option>
        ))}
      </select>
    </Labelled>
  );
}
