import {
  useId,
  useState,
  type ComponentProps,
  type KeyboardEvent,
  type ReactElement,
  type ReactNode,
} from "react";
import { refusalOf } from "./grid/typedText";
import "./Field.css";

interface FieldProps extends Omit<ComponentProps<"input">, "value" | "onChange"> {
  readonly label: string;
  readonly hideLabel?: boolean;
  readonly hint?: string;
  readonly value: string;
  /** Called on Enter or on leaving the field. An InputError keeps the text there, with the reason beside it. */
  readonly onCommit: (text: string) => void;
}

interface TypedText {
  readonly text: string;
  /** The value that was being replaced. When an undo changes it, the draft is dropped. */
  readonly replaces: string;
  readonly problem?: string;
}

interface LabelledProps {
  /** Of the input inside. */
  readonly id: string;
  readonly label: string;
  readonly hideLabel?: boolean;
  readonly children: ReactNode;
}

/** An input under its label. */
export function Labelled({ id, label, hideLabel, children }: LabelledProps): ReactElement {
  return (
    <div className="field">
      <label htmlFor={id} className={hideLabel ? "visually-hidden" : "field-label"}>
        {label}
      </label>
      {children}
    </div>
  );
}

export function Field({ label, hideLabel, hint, value, onCommit, ...rest }: FieldProps): ReactElement {
  const id = useId();
  const [lastTyped, setTyped] = useState<TypedText>();
  const typed = lastTyped?.replaces === value ? lastTyped : undefined;
  const note = typed?.problem ?? hint;

  function commit(): void {
    if (!typed) return;
    const problem = typed.text === value ? undefined : refusalOf({ commit: onCommit }, typed.text);
    setTyped(problem === undefined ? undefined : { ...typed, problem });
  }

  function onKeyDown(press: KeyboardEvent): void {
    if (press.key === "Enter") commit();
    if (press.key === "Escape" && typed) {
      press.stopPropagation();
      setTyped(undefined);
    }
  }

  return (
    <Labelled id={id} label={label} hideLabel={hideLabel}>
      <input
        id={id}
        autoComplete="off"
        spellCheck={false}
        value={typed?.text ?? value}
        data-dirty={typed ? "" : undefined}
        aria-invalid={typed?.problem !== undefined}
        aria-describedby={note ? `${id}-note` : undefined}
        onChange={(change) => setTyped({ text: change.target.value, replaces: value })}
        onBlur={commit}
        onKeyDown={onKeyDown}
        {...rest}
      />
      {note && (
        <p id={`${id}-note`} className="field-note" role={typed?.problem ? "alert" : undefined}>
          {note}
        </p>
      )}
    </Labelled>
  );
}

/** Makes the field in focus hand in its typing, as it does when the user leaves it. */
export function commitTyping(): void {
  const field = document.activeElement;
  if (!(field instanceof HTMLElement) || !field.matches("[data-dirty]")) return;
  field.blur();
  field.focus();
}
