import { CircleHelp, Presentation } from "lucide-react";
import type { ReactElement } from "react";
import { openDialog } from "../../session/dialogStore";
import { Button, IconButton } from "../kit/Button";
import { EventMenu } from "./EventMenu";
import { FileMenu } from "./FileMenu";
import { MapMenu } from "./MapMenu";
import { SavedIndicator } from "./SavedIndicator";
import { UndoButtons } from "./UndoButtons";
import { UpdateButton } from "./UpdateButton";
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
      <MapMenu />
      <UndoButtons />
      <SavedIndicator />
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
