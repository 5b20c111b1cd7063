import { Undo2 } from "lucide-react";
import type { ReactElement } from "react";
import { formatClock, parseClock } from "../../event/times";
import type { ImportResult, InputFile, Note } from "../../formats/import/contents";
import { scaleFrom } from "../../formats/import/fieldValues";
import { Button } from "../../ui/kit/Button";
import { Field } from "../../ui/kit/Field";
import { chooseForFile } from "./importStore";
import { TableColumns } from "./TableColumns";

const noteWords: Record<Note["kind"], string> = {
  doubtful: "Check",
  found: "Found",
  assumed: "Assumed",
  "left-out": "Left out",
  damaged: "Damaged",
};

interface FileReportProps {
  readonly index: number;
  readonly file: InputFile;
  readonly report: ImportResult["files"][number];
}

/** How one file was understood. */
export function FileReport({ index, file, report }: FileReportProps): ReactElement {
  const { format, notes, table, doubts = [] } = report;
  const asksScale = [file.choices, ...doubts.map(({ answers }) => answers.at(0)?.choices)].some(
    (it) => it?.scale,
  );
  return (
    <div className="import-part import-file" role="group" aria-label={file.name}>
      <h3>
        {file.name} <span className="muted">{format}</span>
      </h3>
      <dl className="import-notes">
        {Object.entries(noteWords).map(([kind, words]) => {
          const ofKind = notes.filter((note) => note.kind === kind);
          return (
            ofKind.length > 0 && (
              <div key={kind} data-kind={kind}>
                <dt>{words}</dt>
                {ofKind.map(({ text }, line) => (
                  <dd key={line}>{text.replace(/^Found (?=\d)/, "")}</dd>
                ))}
              </div>
            )
          );
        })}
      </dl>
      {table && table.roles.length > 0 && (
        <TableColumns
          {...table}
          roles={file.choices?.roles ?? table.roles}
          onChange={(roles) => chooseForFile(index, { roles })}
        />
      )}
      {file.choices?.startClock !== undefined && (
        <Field
          label="Time of the mass start"
          value={file.choices.startClock}
          onCommit={(text) => chooseForFile(index, { startClock: formatClock(parseClock(text)) })}
        />
      )}
      {asksScale && (
        <Field
          label="Map scale"
          value={file.choices?.scale ? `1:${file.choices.scale}` : ""}
          onCommit={(text) => chooseForFile(index, { scale: scaleFrom(text) })}
        />
      )}
      {file.choices && (
        <Button icon={Undo2} onClick={() => chooseForFile(index, undefined)}>
          Take back my answers
        </Button>
      )}
    </div>
  );
}
