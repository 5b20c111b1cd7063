import { create } from "zustand";

export type PageDialog =
  | "my-events"
  | "rename"
  | "courses"
  | "course-controls"
  | "help"
  | "present"
  | "print"
  | "import"
  | "results"
  | "match-classes"
  | "names"
  | "export"
  | "link"
  | "place-map"
  | "map-settings"
  | "streets"
  | "heights"
  | "all-courses";

export const useDialogStore = create<{ dialog: PageDialog | undefined }>(() => ({ dialog: undefined }));

export function openDialog(dialog: PageDialog): void {
  useDialogStore.setState({ dialog });
}

export function closeDialog(): void {
  useDialogStore.setState({ dialog: undefined });
}

export function dialogClosed(): Promise<void> {
  return new Promise((resolve) => {
    if (useDialogStore.getState().dialog === undefined) return resolve();
    const stop = useDialogStore.subscribe(({ dialog }) => dialog === undefined && (stop(), resolve()));
  });
}
