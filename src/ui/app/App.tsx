import type { ReactElement } from "react";
import { useDialogStore, type PageDialog } from "../../session/dialogStore";
import { MyEventsDialog } from "../../features/myEvents/MyEventsDialog";
import { RenameDialog } from "../../features/myEvents/RenameDialog";
import { StorageWarning } from "../../features/myEvents/StorageWarning";
import { Header } from "../header/Header";
import { HelpDialog } from "../header/HelpDialog";
import { LazyPresentation } from "../../features/present/LazyPresentation";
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
  export: lazyDialog(async () => (await import("../../features/share/ExportDialog")).ExportDialog),
  heights: lazyDialog(async () => (await import("../../features/heights/HeightsDialog")).HeightsDialog),
  import: lazyDialog(async () => (await import("../../features/import/ImportDialog")).ImportDialog),
  link: lazyDialog(async () => (await import("../../features/share/LinkDialog")).LinkDialog),
  "map-settings": lazyDialog(
    async () => (await import("../../features/mapSettings/MapSettingsDialog")).MapSettingsDialog,
  ),
  "place-map": lazyDialog(async () => (await import("../../features/placing/PlaceMapDialog")).PlaceMapDialog),
  print: lazyDialog(async () => (await import("../../features/print/PrintDialog")).PrintDialog),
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
