import { InputError } from "../event/InputError";
import { assetNamesIn } from "../formats/assetName";
import { handedOnNote } from "../formats/export/handedOnNote";
import { withPictures } from "../formats/json/picturesJson";
import { vectorKindOf } from "../formats/vector/vectorKindOf";
import { useEventStore } from "../session/eventStore";
import { notify } from "../session/noticeStore";
import { fileTextOf, heldAssets, holdStoredAssets } from "./assets";
import type { StoredEvent } from "./database";
import { markAsFiled } from "./fileMarks";
import { fileTextAsChosen, holdsNames, leftOutBy, type NamesChoice } from "./runnerNames";

/** Without an id, it is the open event. */
export type EventText = Pick<StoredEvent, "name" | "text"> & { readonly id?: string };

const keepUrlMs = 60_000;

/** A name that every file system takes. */
function fileNameOf(title: string): string {
  const plain = title.replace(/[\p{Cc}\\/:*?"<>|\s]+/gu, " ").replace(/^[. ]+|[. ]+$/g, "");
  return [...plain].slice(0, 60).join("") || "event";
}

/** Hands the browser a file to save. */
export function download(content: Blob, title: string, ending: string): void {
  const link = document.createElement("a");
  link.href = URL.createObjectURL(content);
  link.download = `${fileNameOf(title)}.${ending}`;
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), keepUrlMs);
}

async function saveEventFile(stored: EventText, choice?: NamesChoice): Promise<void> {
  const id = stored.id ?? useEventStore.getState().id;
  const whole = await fileTextOf(stored);
  const text = fileTextAsChosen(whole, choice);
  const names = assetNamesIn(text);
  await holdStoredAssets(names).catch(() => undefined);
  const pictures = new Map([...heldAssets].filter(([held]) => names.includes(held)));
  download(new Blob([withPictures(text, pictures)], { type: "application/json" }), stored.name, "json");
  if (text === whole) markAsFiled(id, stored.text);
  else {
    const lack = `Saved without ${leftOutBy(choice)}, so the file is not a whole copy of “${stored.name}”.`;
    notify({ key: "names", text: lack, tone: "news" });
  }
  if (!choice && holdsNames(text))
    notify({
      text: `The file of “${stored.name}” holds the results, with the runners' names.`,
      tone: "news",
    });
  const [kind] = [...pictures.values()].flatMap((asset) => vectorKindOf(asset) ?? []);
  if (kind) notify({ key: "handed-on", text: handedOnNote(kind), tone: "news" });
  if (pictures.size === names.length) return;
  notify({
    tone: "problem",
    text: `The file of “${stored.name}” lacks a picture of its map, which is not in this browser.`,
  });
}

/** Saves an event with its assets, and says so if it lacks any. Without a `choice` it is saved whole, as a rescue must be. */
export function downloadEventText(stored: EventText, choice?: NamesChoice): void {
  saveEventFile(stored, choice).catch((error) =>
    notify(
      error instanceof InputError
        ? {
            tone: "problem",
            text: `“${stored.name}” cannot be read, so it cannot be saved without ${leftOutBy(choice)}.`,
            actions: [{ label: "Download it whole", run: () => downloadEventText(stored) }],
          }
        : {
            tone: "problem",
            text: `“${stored.name}” could not be saved as a file: the browser's storage is blocked.`,
          },
    ),
  );
}
