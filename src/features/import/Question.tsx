import type { ReactElement } from "react";
import type { Doubt } from "../../formats/import/contents";
import { chooseForTable } from "./importStore";
import { Button } from "../../ui/kit/Button";
import { Caution } from "../../ui/kit/Caution";

interface QuestionProps extends Doubt {
  readonly fileIndex: number;
}

export function Question({ fileIndex, text, answers }: QuestionProps): ReactElement {
  return (
    <Caution>
      <p>{text}</p>
      <div className="import-answers">
        {answers.map(({ label, choices }) => (
          <Button key={label} onClick={() => chooseForTable(fileIndex, choices)}>
            {label}
          </Button>
        ))}
      </div>
    </Caution>
  );
}
