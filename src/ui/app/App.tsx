import type { ReactElement } from "react";
import { useDialogStore, type PageDialog } from "../../store/dialogStore";
import { MyEventsDialog } from "../events/MyEventsDialog";
import { RenameDialog } from "../events/RenameDialog";
import { StorageWarning } from "../events/StorageWarning";
import { Header } from "../header/Header";
import { HelpDialog } from "../header/HelpDialog";
import { LazyPresentation } from "../present/LazyPresentation";
import { DropZone } from "./DropZone";
import { ErrorBoundary } from "./ErrorBoundary";
import { lazyDialog } from "./lazyDialog";
import { usePagePaste } from "./usePagePaste";
import { useShortcuts } from "./useShortcuts";
import { Workspace } from "./Workspace";
import "./App.css";

const dialogs: Record<PageDialog, ReactElement> = {
  "my-events": <MyEventsDialog />,
  rename: <RenameDialog />,
  help: <HelpDialog />,
  present: <LazyPresentation />,
  export: lazyDialog(async () => (await import("../share/ExportDialog")).ExportDialog),
  heights: lazyDialog(async () => (await import("../heights/HeightsDialog")).HeightsDialog),
  import: lazyDialog(async () => (await import("../import/ImportDialog")).ImportDialog),
  link: lazyDialog(async () => (await import("../share/LinkDialog")).LinkDialog),
  "map-settings": lazyDialog(
    async () => (await import("../mapSettings/MapSettingsDialog")).MapSettingsDialog,
  ),
  "place-map": lazyDialog(async () => (await import("../placing/PlaceMapDialog")).PlaceMapDialog),
  print: lazyDialog(async () => (await import("../print/PrintDialog")).PrintDialog),
};

function OpenDialog(): ReactElement | undefined {
  const dialog = useDialogStore((state) => state.dialog);
  return dialog && dialogs[dialog];
}

export function App(): ReactElement {
  useShortcuts();
  usePagePaste();
  return (
    <div className="app">
      <ErrorBoundary part="The page" isWholePage>
        <Header />
        <StorageWarning />
        <Workspace />
        <OpenDialog />
      </ErrorBoundary>
      <DropZone />
    </div>
  );
}
