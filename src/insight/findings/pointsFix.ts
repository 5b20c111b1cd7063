import { changeControls } from "../../event/edits/placeEdits";
import type { Fix } from "./finding";

export function pointsFix(code: string, points: number): Fix {
  return {
    label: `Make ${code} worth ${points}`,
    apply: (event) => changeControls(event, [code], { points }),
  };
}
