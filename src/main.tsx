import { StrictMode } from "react";
import { createRoot } from "react-dom/client";
import "./ui/kit/tokens.css";
import "./ui/kit/base.css";
import "./ui/kit/looks.css";
import { startOffline } from "./features/offline/updateStore";
import { openLinkedEvent } from "./features/share/openLinkedEvent";
import { startSaving } from "./storage/startSaving";
import { App } from "./ui/app/App";
import { watchPageLife } from "./ui/app/watchPageLife";
import { wireStores } from "./wireStores";

wireStores();
await startSaving();
watchPageLife();
await openLinkedEvent();

startOffline();

createRoot(document.getElementById("root")!).render(
  <StrictMode>
    <App />
  </StrictMode>,
);
