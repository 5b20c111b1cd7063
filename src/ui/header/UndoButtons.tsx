import { Redo2, Undo2 } from "lucide-react";
import type { ReactElement } from "react";
import { redo, undo, useEventStore } from "../../session/eventStore";
import { IconButton } from "../kit/Button";

export function UndoButtons(): ReactElement {
  const done = useEventStore((state) => state.past.at(-1)?.label);
  const undone = useEventStore((state) => state.future.at(-1)?.label);
  return (
    <>
      <IconButton label={done ? `Undo: ${done}` : "Undo"} icon={Undo2} disabled={!done} onClick={undo} />
      <IconButton
        label={undone ? `Redo: ${undone}` : "Redo"}
        icon={Redo2}
        disabled={!undone}
        onClick={redo}
      />
    </>
  );
}
