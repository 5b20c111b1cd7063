import { useState, type ReactElement, type SyntheticEvent } from "react";
import { InputError } from "../../event/InputError";
import { closeDialog } from "../../session/dialogStore";
import { useEventStore } from "../../session/eventStore";
import { renameMyEvent } from "../../storage/myEvents";
import { Button } from "../../ui/kit/Button";
import { Dialog } from "../../ui/kit/Dialog";
import "../../ui/kit/Field.css";
import "./NameForm.css";

interface NameFormProps {
  readonly id: string;
  readonly name: string;
  readonly onDone: () => void;
}

export function NameForm({ id, name, onDone }: NameFormProps): ReactElement {
  const [text, setText] = useState(name);
  const [problem, setProblem] = useState<string>();

  function rename(submission: SyntheticEvent): void {
    submission.preventDefault();
    try {
      renameMyEvent(id, text);
      onDone();
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      setProblem(error.message);
    }
  }

  return (
    <form className="name-form" onSubmit={rename} onKeyDown={(press) => press.key === "Escape" && onDone()}>
      <div className="field">
        <input
          aria-label="Event name"
          aria-invalid={problem !== undefined}
          autoComplete="off"
          autoFocus
          data-autofocus
          data-dirty
          value={text}
          onFocus={(focus) => focus.target.select()}
          onChange={(change) => setText(change.target.value)}
        />
        {problem && (
          <p className="field-note" role="alert">
            {problem}
          </p>
        )}
      </div>
      <Button type="submit" look="primary">
        Rename
      </Button>
      <Button onClick={onDone}>Cancel</Button>
    </form>
  );
}

export function RenameDialog(): ReactElement {
  const id = useEventStore((state) => state.id);
  const name = useEventStore((state) => state.event.name);
  return (
    <Dialog title="Rename the event" onClose={closeDialog}>
      <NameForm id={id} name={name} onDone={closeDialog} />
    </Dialog>
  );
}
