import { create } from "zustand";
import { writeEventText } from "../../formats/eventJson";
import { closeDialog, dialogClosed, openDialog, useDialogStore } from "../../session/dialogStore";
import { useEventStore } from "../../session/eventStore";
import { downloadEventText, type EventText } from "../../storage/download";
import { holdsNames, type NamesChoice } from "../../storage/runnerNames";

interface NamesQuestion {
  readonly file: "event" | "backup";
  /** Undefined cancels. */
  readonly answer: (choice?: NamesChoice) => void;
}

export const useNamesQuestion = create<{ question?: NamesQuestion }>(() => ({}));

/** Asks how much of the results a file is to hold. My events comes back if it was open. */
export function askAboutNames(file: NamesQuestion["file"], save: (choice: NamesChoice) => void): void {
  const isFromList = useDialogStore.getState().dialog === "my-events";
  function answer(choice?: NamesChoice): void {
    if (isFromList) openDialog("my-events");
    else closeDialog();
    if (choice) save(choice);
  }
  useNamesQuestion.setState({ question: { file, answer } });
  openDialog("names");
  void dialogClosed().then(() => useNamesQuestion.setState({ question: undefined }));
}

/** Saves an event as a file, after the question if it has real results. */
export function saveEventText(stored: EventText): void {
  if (holdsNames(stored.text)) askAboutNames("event", (choice) => downloadEventText(stored, choice));
  else downloadEventText(stored);
}

export function saveOpenEvent(): void {
  const { id, whole } = useEventStore.getState();
  saveEventText({ id, name: whole.name, text: writeEventText(whole) });
}
