import { useId, type ReactElement } from "react";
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
    <div className="field">
      <label htmlFor={id} className={hideLabel ? "visually-hidden" : "field-label"}>
        {label}
      </label>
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
    </div>
  );
}
