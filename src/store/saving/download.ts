import { pictureNamesIn } from "../../formats/json/pictureName";
import { withPictures } from "../../formats/json/picturesJson";
import { notify } from "../noticeStore";
import { heldPictures } from "./heldPictures";
import { holdStoredPictures } from "./holdStoredPictures";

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

/** Saves an event with the pictures of its map, and says so if it lacks any. */
export function downloadEventText({ name, text }: { name: string; text: string }): void {
  const names = pictureNamesIn(text);
  const save = (): void => {
    const pictures = new Map([...heldPictures].filter(([held]) => names.includes(held)));
    download(new Blob([withPictures(text, pictures)], { type: "application/json" }), name, "json");
    if (pictures.size === names.length) return;
    notify({
      tone: "problem",
      text: `The file of “${name}” lacks a picture of its map, which is not in this browser.`,
    });
  };
  if (names.every((picture) => heldPictures.has(picture))) save();
  else void holdStoredPictures(names).then(save, save);
}
