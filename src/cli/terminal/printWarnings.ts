import type { TimeOEvent } from "../../event/event";
import { senseCheck, type AtHand } from "../../insight/sense/senseCheck";
import { printMessage } from "./print";

/** The sense check, on stderr. */
export function printWarnings(event: TimeOEvent, atHand?: AtHand): void {
  for (const { text, advice } of senseCheck(event, atHand)) printMessage(`warning: ${text} ${advice}`);
}
