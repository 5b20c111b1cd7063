import { lazy, Suspense, useEffect, type ComponentType, type ReactElement } from "react";
import { CourseControlsDialog } from "../../features/courses/CourseControlsDialog";
import { CoursesDialog } from "../../features/courses/CoursesDialog";
import { MyEventsDialog } from "../../features/myEvents/MyEventsDialog";
import { RenameDialog } from "../../features/myEvents/NameForm";
import { StorageWarning } from "../../features/myEvents/StorageWarning";
import { noticeMissingPart } from "../../features/offline/updateStore";
import { closeDialog, useDialogStore, type PageDialog } from "../../session/dialogStore";
import { Header } from "../header/Header";
import { HelpDialog } from "../header/HelpDialog";
import { DropZone } from "./DropZone";
import { ErrorBoundary } from "./ErrorBoundary";
import { usePagePaste } from "./usePagePaste";
import { useShortcuts } from "./useShortcuts";
import { Workspace } from "./Workspace";
import "./App.css";

function Missing(): null {
  useEffect(() => {
    closeDialog();
    noticeMissingPart();
  }, []);
  return null;
}

/** A dialog whose code is fetched when it first opens. If that fails, a notice says so. */
function lazyDialog(load: () => Promise<ComponentType>): ReactElement {
  const Loaded = lazy(async () => ({ default: await load().catch(() => Missing) }));
  return (
    <Suspense>
      <Loaded />
    </Suspense>
  );
}

const dialogs: Record<PageDialog, ReactElement> = {
  "my-events": <MyEventsDialog />,
  rename: <RenameDialog />,
  courses: <CoursesDialog />,
  "course-controls": <CourseControlsDialog />,
  help: <HelpDialog />,
  "all-courses": lazyDialog(
    async () => (await import("../../features/coursesOverview/CoursesOverview")).CoursesOverview,
  ),
  present: lazyDialog(async () => (await import("../../features/present/Presentation")).Presentation),
  export: lazyDialog(async () => (await import("../../features/share/ExportDialog")).ExportDialog),
  heights: lazyDialog(async () => (await import("../../features/heights/HeightsDialog")).HeightsDialog),
  import: lazyDialog(async () => (await import("../../features/import/ImportDialog")).ImportDialog),
  link: lazyDialog(async () => (await import("../../features/share/LinkDialog")).LinkDialog),
  "map-settings": lazyDialog(
    async () => (await import("../../features/mapSettings/MapSettingsDialog")).MapSettingsDialog,
  ),
  "match-classes": lazyDialog(
    async () => (await import("../../features/results/classes/MatchDialog")).MatchDialog,
  ),
  names: lazyDialog(async () => (await import("../../features/myEvents/NamesDialog")).NamesDialog),
  results: lazyDialog(async () => (await import("../../features/resultsImport/ResultsDialog")).ResultsDialog),
  "place-map": lazyDialog(async () => (await import("../../features/placing/PlaceMapDialog")).PlaceMapDialog),
  print: lazyDialog(async () => (await import("../../features/print/PrintDialog")).PrintDialog),
  streets: lazyDialog(async () => (await import("../../features/streetFetch/StreetsDialog")).StreetsDialog),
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
