import type { ReactElement } from "react";
import { flushSync } from "react-dom";
import type { Doubt } from "../../formats/import/contents";
import { closeDialog } from "../../session/dialogStore";
import { Button } from "../../ui/kit/Button";
import { Caution } from "../../ui/kit/Caution";
import { Dialog } from "../../ui/kit/Dialog";
import { commitTyping } from "../../ui/kit/Field";
import { FileReport } from "./FileReport";
import { ImportFields } from "./ImportFields";
import { applyImport, chooseForFile, useImportStore } from "./importStore";
import { ImportSummary } from "./ImportSummary";
import "./ImportDialog.css";

interface QuestionProps extends Doubt {
  readonly fileIndex: number;
}

function Question({ fileIndex, text, answers }: QuestionProps): ReactElement {
  return (
    <Caution>
      <p>{text}</p>
      <div className="import-answers">
        {answers.map(({ label, choices }) => (
          <Button key={label} onClick={() => chooseForFile(fileIndex, choices)}>
            {label}
          </Button>
        ))}
      </div>
    </Caution>
  );
}

/** With a refused entry still in its field, the import would use a value that is not the one shown. */
function importUnlessRefused(): void {
  flushSync(commitTyping);
  const refused = document.querySelector<HTMLElement>(".dialog [aria-invalid=true]");
  if (refused) refused.focus();
  else void applyImport();
}

export function ImportDialog(): ReactElement | null {
  const pending = useImportStore((state) => state.pending);
  if (!pending) return null;
  const { request, preview, problem, isReading } = pending;
  const actions = (
    <>
      {problem && <Caution>{problem}</Caution>}
      <Button onClick={closeDialog}>Cancel</Button>
      <Button
        look="primary"
        disabled={!preview.event || problem !== undefined}
        // Leaving a field can change the height of the dialog, and move the button from under the press.
        onMouseDown={(press) => press.preventDefault()}
        onClick={importUnlessRefused}
      >
        Import
      </Button>
    </>
  );
  return (
    <Dialog
      title="Import"
      description="Nothing changes until you choose Import."
      wide
      actions={actions}
      onClose={closeDialog}
    >
      <div className="import" aria-busy={isReading}>
        {preview.files.map(({ doubts }, index) =>
          doubts?.map((doubt) => <Question key={doubt.text} fileIndex={index} {...doubt} />),
        )}
        <ImportSummary {...pending} />
        <ImportFields {...pending} />
        {request.files.map((file, index) => (
          <FileReport key={index} index={index} file={file} report={preview.files[index]} />
        ))}
      </div>
    </Dialog>
  );
}
