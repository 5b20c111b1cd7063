import { Copy, Download, Pencil, Trash2 } from "lucide-react";
import { useMemo, useRef, useState, type ReactElement } from "react";
import { flushSync } from "react-dom";
import { counted } from "../../report/words";
import { closeDialog } from "../../session/dialogStore";
import { useEventStore } from "../../session/eventStore";
import { deleteMyEvent } from "../../storage/deleteMyEvent";
import { downloadEventText } from "../../storage/download";
import { fileMarkOf, fileStateOf, fileStateWords } from "../../storage/fileMarks";
import { duplicateMyEvent, openMyEvent, type ListedEvent } from "../../storage/myEvents";
import { IconButton } from "../../ui/kit/Button";
import { saveEventText } from "./askAboutNames";
import { NameForm } from "./NameForm";

const savedAtFormat = new Intl.DateTimeFormat(undefined, { dateStyle: "medium", timeStyle: "short" });

function describe({ id, text, state, controlCount, savedAt }: ListedEvent): string {
  if (state === "newer") return "From a newer version of Time-O, but can be downloaded";
  if (state === "unreadable") return "Cannot be read, but can be downloaded";
  const controls = counted(controlCount, "control");
  const when = state === "saved" ? savedAtFormat.format(savedAt) : "Not saved";
  return `${controls} · ${when} · ${fileStateWords[fileStateOf(fileMarkOf(id), () => text)]}`;
}

export function EventRow({ listed }: { readonly listed: ListedEvent }): ReactElement {
  const { id, name, state } = listed;
  const isOpen = useEventStore((open) => open.id === id);
  const description = useMemo(() => describe(listed), [listed]);
  const [isRenaming, setIsRenaming] = useState(false);
  const renameButton = useRef<HTMLButtonElement>(null);

  // Nothing can be taken out of an event that cannot be read.
  const save = state === "newer" || state === "unreadable" ? downloadEventText : saveEventText;

  function endRenaming(): void {
    flushSync(() => setIsRenaming(false));
    renameButton.current?.focus();
  }

  if (isRenaming) {
    return (
      <li className="my-event">
        <NameForm id={id} name={name} onDone={endRenaming} />
      </li>
    );
  }
  return (
    <li className="my-event" data-state={state}>
      <button
        type="button"
        className="my-event-text my-event-open"
        aria-current={isOpen}
        onClick={() => void openMyEvent(id).then((hasOpened) => hasOpened && closeDialog())}
      >
        <strong>{name}</strong>
        <small>
          {isOpen && <span className="my-event-mark">Open now · </span>}
          {description}
        </small>
      </button>
      <IconButton
        ref={renameButton}
        label={`Rename ${name}`}
        icon={Pencil}
        onClick={() => setIsRenaming(true)}
      />
      <IconButton label={`Duplicate ${name}`} icon={Copy} onClick={() => void duplicateMyEvent(id)} />
      <IconButton label={`Download ${name}`} icon={Download} onClick={() => save(listed)} />
      <IconButton label={`Delete ${name}`} icon={Trash2} onClick={() => void deleteMyEvent(id, name)} />
    </li>
  );
}
