import { StrictMode } from "react";
import { createRoot } from "react-dom/client";
import "./ui/kit/tokens.css";
import "./ui/kit/base.css";
import { startDeriving } from "./session/derived/startDeriving";
import { openLinkedEvent } from "./features/share/openLinkedEvent";
import { startOffline } from "./features/offline/updateStore";
import { startSaving } from "./storage/startSaving";
import { App } from "./ui/app/App";
import { watchPageLife } from "./ui/app/watchPageLife";
import { restSearchInDrags } from "./features/map/restSearchInDrags";

await startSaving();
watchPageLife();
await openLinkedEvent();
startDeriving();
restSearchInDrags();
startOffline();

createRoot(document.getElementById("root")!).render(
  <StrictMode>
    <App />
  </StrictMode>,
);
