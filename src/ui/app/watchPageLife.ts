import { planFollowsOtherTabs } from "../../features/plan/planStore";
import { openLinkedEvent } from "../../features/share/openLinkedEvent";
import { catchUp } from "../../storage/followOtherTabs";
import { useSavingStore } from "../../storage/savingStore";
import { leaveUnloadBackups } from "../../storage/unloadBackup";
import { commitTyping } from "../kit/Field";

/** Answers whether nothing would be lost if the page closed now. */
function secureWork(): boolean {
  commitTyping();
  return leaveUnloadBackups() && !useSavingStore.getState().problem;
}

/** Keeps the last edit when the page closes, warns where that is not certain, and follows links and other tabs. */
export function watchPageLife(): void {
  window.addEventListener("beforeunload", (leaving) => {
    if (!secureWork()) leaving.preventDefault();
  });
  window.addEventListener("hashchange", () => {
    commitTyping();
    void openLinkedEvent();
  });
  window.addEventListener("pagehide", secureWork);
  window.addEventListener("storage", planFollowsOtherTabs);
  // A phone may end a hidden page without a word, and a frozen one misses what other tabs say.
  document.addEventListener("visibilitychange", () => void (document.hidden ? secureWork() : catchUp()));
}
