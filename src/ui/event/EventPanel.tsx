import type { ReactElement } from "react";

export function EventPanel(): ReactElement {
  return <div />;
}
