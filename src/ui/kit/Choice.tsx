import type { ComponentProps, ReactElement } from "react";
import "./Choice.css";

interface ChoiceProps extends ComponentProps<"input"> {
  readonly type: "radio" | "checkbox";
  readonly label: string;
  /** A second, quieter line. */
  readonly hint?: string;
}

export function Choice({ label, hint, ...rest }: ChoiceProps): ReactElement {
  return (
    <label className="choice">
      <input {...rest} />
      <span>
        {label} {hint && <small className="hint">{hint}</small>}
      </span>
    </label>
  );
}
