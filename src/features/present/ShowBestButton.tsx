import { Eye } from "lucide-react";
import type { ReactElement } from "react";
import { setBestHidden } from "../../session/viewStore";
import { Button } from "../../ui/kit/Button";

export function ShowBestButton(): ReactElement {
  return (
    <Button icon={Eye} onClick={() => setBestHidden(false)}>
      Show the best route
    </Button>
  );
}
