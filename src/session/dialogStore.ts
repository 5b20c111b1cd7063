import { create } from "zustand";

export type PageDialog =
  | "my-events"
  | "rename"
  | "help"
  | "present"
  | "print"
  | "import"
  | "export"
  | "link"
  | "place-map"
  | "map-settings"
  | "streets"
  | "heights";

export const useDialogStore = create<{ dialog: PageDialog | undefined }>(() => ({ dialog: undefined }));

export function openDialog(dialog: PageDialog): void {
  useDialogStore.setState({ dialog });
}

export function closeDialog(): void {
  useDialogStore.setState({ dialog: undefined });
}
