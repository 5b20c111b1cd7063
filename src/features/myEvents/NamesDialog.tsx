import { Download } from "lucide-react";
import { useState, type ReactElement } from "react";
import type { NamesChoice } from "../../storage/runnerNames";
import { Button } from "../../ui/kit/Button";
import { Choice } from "../../ui/kit/Choice";
import { Dialog } from "../../ui/kit/Dialog";
import { useNamesQuestion } from "./askAboutNames";
import "./NamesDialog.css";

const choices: readonly { readonly choice: NamesChoice; readonly label: string; readonly hint: string }[] = [
  { choice: "with-names", label: "With names", hint: "A whole copy, to keep for yourself." },
  {
    choice: "without-names",
    label: "Without names",
    hint: "They become Runner 1, Runner 2 and so on. Clubs and GPS tracks are left out. Classes and times stay.",
  },
  {
    choice: "without-results",
    label: "Without results",
    hint: "Leg times that were learned from them stay.",
  },
];

export function NamesDialog(): ReactElement | null {
  const question = useNamesQuestion((state) => state.question);
  const isBackup = question?.file === "backup";
  // A backup is for keeping, and an event's file is often for sending.
  const [chosen, setChosen] = useState<NamesChoice>(isBackup ? "with-names" : "without-names");
  if (!question) return null;
  const actions = (
    <>
      <Button onClick={() => question.answer()}>Cancel</Button>
      <Button look="primary" icon={Download} data-autofocus onClick={() => question.answer(chosen)}>
        Save
      </Button>
    </>
  );
  return (
    <Dialog
      title="Include the runners’ names?"
      description={`${isBackup ? "Some of your events have" : "This event has"} results. Whoever gets the file can read what it holds.`}
      actions={actions}
      onClose={() => question.answer()}
    >
      <div className="names-choices" role="radiogroup" aria-label="Results in the file">
        {choices.map(({ choice, ...words }) => (
          <Choice
            key={choice}
            type="radio"
            name="names"
            {...words}
            checked={choice === chosen}
            onChange={() => setChosen(choice)}
          />
        ))}
      </div>
    </Dialog>
  );
}
