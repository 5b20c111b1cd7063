import { useId, type ComponentProps, type ReactElement, type ReactNode } from "react";
import type { TimeOEvent } from "../../event/event";
import { edit } from "../../session/eventStore";
import { Field } from "../../ui/kit/Field";

interface RuleFieldProps extends Omit<ComponentProps<typeof Field>, "onCommit"> {
  /** What the undo step calls the field, where that is not its label. */
  readonly editName?: string;
  /** The event with the typed text put in. The text is trimmed. */
  readonly change: (event: TimeOEvent, text: string) => TimeOEvent;
}

/** A field whose entry is one undo step. */
export function RuleField({ editName, change, ...field }: RuleFieldProps): ReactElement {
  const label = `Change ${editName ?? field.label.toLowerCase()}`;
  return <Field {...field} onCommit={(text) => edit(label, (event) => change(event, text.trim()))} />;
}

export function Section({
  title,
  children,
}: {
  readonly title: string;
  readonly children: ReactNode;
}): ReactElement {
  const id = useId();
  return (
    <div role="group" aria-labelledby={id} className="event-section">
      <h2 id={id}>{title}</h2>
      {children}
    </div>
  );
}
