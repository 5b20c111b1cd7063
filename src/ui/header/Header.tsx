import { CircleHelp } from "lucide-react";
import type { ReactElement } from "react";
import { openDialog } from "../../store/dialogStore";
import { IconButton } from "../kit/Button";
import { EventMenu } from "./EventMenu";
import { FileMenu } from "./FileMenu";
import { SavedIndicator } from "./SavedIndicator";
import { UndoButtons } from "./UndoButtons";
import "./Header.css";

export function Header(): ReactElement {
  return (
    <header className="header">
      <h1 className="header-brand">
        <img src="favicon.svg" alt="" width={22} height={22} />
        <span className="header-wide-only">Time-O</span>
      </h1>
      <EventMenu />
      <FileMenu />
      <UndoButtons />
      <SavedIndicator />
      <IconButton label="Help" icon={CircleHelp} onClick={() => openDialog("help")} />
    </header>
  );
}
