import { useId, useState, type ComponentProps, type KeyboardEvent, type ReactElement } from "react";
import { InputError } from "../../event/InputError";
import "./Field.css";

interface FieldProps extends Omit<ComponentProps<"input">, "value" | "onChange"> {
  readonly label: string;
  readonly hideLabel?: boolean;
  readonly hint?: string;
  readonly value: string;
  /** Called on Enter or on leaving the field. An InputError keeps the text there, with the reason beside it. */
  readonly onCommit: (text: string) => void;
}

interface Draft {
  readonly text: string;
  /** The value that was being replaced. When an undo changes it, the draft is dropped. */
  readonly replaces: string;
  readonly problem?: string;
}

export function Field({ label, hideLabel, hint, value, onCommit, ...rest }: FieldProps): ReactElement {
  const id = useId();
  const [typed, setDraft] = useState<Draft>();
  const draft = typed?.replaces === value ? typed : undefined;
  const note = draft?.problem ?? hint;

  function commit(): void {
    if (!draft) return;
    try {
      if (draft.text !== value) onCommit(draft.text);
      setDraft(undefined);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      setDraft({ ...draft, problem: error.message });
    }
  }

  function onKeyDown(press: KeyboardEvent): void {
    if (press.key === "Enter") commit();
    if (press.key === "Escape" && draft) {
      press.stopPropagation();
      setDraft(undefined);
    }
  }

  return (
    <div className="field">
      <label htmlFor={id} className={hideLabel ? "visually-hidden" : "field-label"}>
        {label}
      </label>
      <input
        id={id}
        autoComplete="off"
        spellCheck={false}
        value={draft?.text ?? value}
        data-dirty={draft ? "" : undefined}
        aria-invalid={draft?.problem !== undefined}
        aria-describedby={note ? `${id}-note` : undefined}
        onChange={(change) => setDraft({ text: change.target.value, replaces: value })}
        onBlur={commit}
        onKeyDown={onKeyDown}
        {...rest}
      />
      {note && (
        <p id={`${id}-note`} className="field-note" role={draft?.problem ? "alert" : undefined}>
          {note}
        </p>
      )}
    </div>
  );
}
