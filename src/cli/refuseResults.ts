import { emptyEvent } from "../event/event";
import { InputError } from "../event/InputError";
import type { InputFile } from "../formats/import/contents";

/** Throws the failure of an import again, unless the cause is that results were given in place of the event. */
export async function refuseResults(files: readonly InputFile[], error: unknown): Promise<never> {
  if (!(error instanceof InputError)) throw error;
  // Only a file that the complaint names is looked at, so a refusal stays quick.
  const suspects = files.filter(({ name }) => error.message.startsWith(name));
  const { sortResults } = await import("../formats/results/sortResults");
  const kinds = await sortResults(suspects, emptyEvent(""));
  const index = kinds.findIndex((kind) => kind !== "other");
  if (index < 0) throw error;
  const { name } = suspects[index];
  const lead =
    kinds[index] === "results"
      ? `${name}: These are results, which hold no course. Give`
      : `${error.message} If these are results, give`;
  throw new InputError(
    `${lead} the event first, as in: review EVENT ${name}. Other commands take them with --results.`,
  );
}
