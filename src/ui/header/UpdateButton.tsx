import { RefreshCw } from "lucide-react";
import type { ReactElement } from "react";
import { saveAndReload, useHasUpdate } from "../../features/offline/updateStore";
import { commitTyping } from "../app/commitTyping";
import { Button } from "../kit/Button";

function update(): void {
  commitTyping();
  void saveAndReload();
}

export function UpdateButton(): ReactElement | false {
  return (
    useHasUpdate() && (
      <Button
        look="quiet"
        className="header-action header-update"
        icon={RefreshCw}
        title="A new version of Time-O is ready. This saves your work and reloads."
        onClick={update}
      >
        <span className="header-wide-only">Update</span>
      </Button>
    )
  );
}
