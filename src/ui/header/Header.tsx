import {
  Check,
  CircleHelp,
  Ellipsis,
  Presentation,
  Redo2,
  RefreshCw,
  TriangleAlert,
  Undo2,
} from "lucide-react";
import type { ReactElement } from "react";
import { CourseSwitch } from "../../features/courses/CourseSwitch";
import { useOpenFileState } from "../../features/myEvents/useOpenFileState";
import { saveAndReload, useHasUpdate } from "../../features/offline/updateStore";
import { openDialog } from "../../session/dialogStore";
import { redo, undo, useEventStore } from "../../session/eventStore";
import { fileStateWords, type FileState } from "../../storage/fileMarks";
import { useSavingStore } from "../../storage/savingStore";
import { Button, IconButton } from "../kit/Button";
import { commitTyping } from "../kit/Field";
import { EventMenu, FileMenu, MapMenu } from "./HeaderMenus";
import "./Header.css";

function update(): void {
  commitTyping();
  void saveAndReload();
}

function UpdateButton(): ReactElement | false {
  return (
    useHasUpdate() && (
      <Button
        look="quiet"
        className="header-action header-update"
        icon={RefreshCw}
        title="A new version of Time-O is ready. This saves your work and reloads."
        onClick={update}
      >
        <span className="header-wide-only">Update</span>
      </Button>
    )
  );
}

function UndoButtons(): ReactElement {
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

const looks = {
  saved: { Icon: Check, text: "Saved in this browser" },
  saving: { Icon: Ellipsis, text: "Saving in this browser" },
  failed: { Icon: TriangleAlert, text: "Not saved" },
};

function SavedIndicator({ fileState }: { readonly fileState: FileState }): ReactElement {
  const state = useSavingStore(({ problem, isSaving }) =>
    problem ? "failed" : isSaving ? "saving" : "saved",
  );
  const { Icon, text } = looks[state];
  return (
    <p
      className="small-print header-saved"
      title={`${text}. ${fileStateWords[fileState]}.`}
      data-problem={state === "failed" ? "" : undefined}
    >
      <span className="header-file-state">{fileStateWords[fileState]} ·</span>
      <span className="header-wide-only">{text}</span>
      <Icon size={14} aria-hidden />
    </p>
  );
}

export function Header(): ReactElement {
  const fileState = useOpenFileState();
  const hasCourses = useEventStore(({ course }) => course !== undefined);
  return (
    <header className="header" data-courses={hasCourses || undefined}>
      <h1 className="header-brand">
        <img src="favicon.svg" alt="" width={22} height={22} />
        <span className="header-wide-only">Time-O</span>
      </h1>
      <EventMenu />
      <FileMenu fileState={fileState} />
      <MapMenu />
      <UndoButtons />
      {hasCourses && <CourseSwitch />}
      <SavedIndicator fileState={fileState} />
      <UpdateButton />
      <Button
        look="quiet"
        className="header-action"
        icon={Presentation}
        onClick={() => openDialog("present")}
      >
        <span className="header-wide-only">Present</span>
      </Button>
      <IconButton label="Help" icon={CircleHelp} onClick={() => openDialog("help")} />
    </header>
  );
}
