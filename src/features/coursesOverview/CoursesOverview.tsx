import type { ReactElement } from "react";
import { closeDialog } from "../../session/dialogStore";
import { Dialog } from "../../ui/kit/Dialog";

export function CoursesOverview(): ReactElement {
  return <Dialog title="All courses" wide onClose={closeDialog} />;
}
