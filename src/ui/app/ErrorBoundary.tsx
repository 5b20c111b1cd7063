import { Download, FilePlus, RotateCw, TriangleAlert, Undo2 } from "lucide-react";
import { Component, useEffect, type ReactElement, type ReactNode } from "react";
import { closeDialog } from "../../session/dialogStore";
import { undo, useEventStore } from "../../session/eventStore";
import { downloadOpenEvent } from "../../storage/eventFiles";
import { openEmptyEvent } from "../../storage/myEvents";
import { Button } from "../kit/Button";
import { EmptyState } from "../kit/EmptyState";

interface ErrorBoundaryProps {
  /** What is inside, as the subject of a sentence: "The map". */
  readonly part: string;
  /** With the header gone, the way to another event has to be offered here. */
  readonly isWholePage?: boolean;
  readonly children?: ReactNode;
}

function WayBack({ part, isWholePage, retry }: ErrorBoundaryProps & { retry: () => void }): ReactElement {
  const canUndo = useEventStore((state) => state.past.length > 0);
  // Any change to the event may have removed the cause, and so may closing a dialog.
  useEffect(() => useEventStore.subscribe(retry), [retry]);
  useEffect(() => (isWholePage ? closeDialog() : undefined), [isWholePage]);
  const actions = (
    <>
      <Button look="primary" icon={RotateCw} onClick={retry}>
        Try again
      </Button>
      {canUndo && (
        <Button icon={Undo2} onClick={undo}>
          Undo the last edit
        </Button>
      )}
      <Button icon={Download} onClick={downloadOpenEvent}>
        Download the event
      </Button>
      {isWholePage && (
        <Button icon={FilePlus} onClick={() => void openEmptyEvent()}>
          New event
        </Button>
      )}
    </>
  );
  return (
    <div role="alert" className="way-back">
      <EmptyState icon={TriangleAlert} title={`${part} could not be shown`} actions={actions}>
        This is a fault in Time-O. Your event is not harmed.
      </EmptyState>
    </div>
  );
}

/** Keeps a rendering error to one part of the page, and shows a way back in its place. */
export class ErrorBoundary extends Component<ErrorBoundaryProps, { hasFailed: boolean }> {
  override state = { hasFailed: false };

  static getDerivedStateFromError(): { hasFailed: boolean } {
    return { hasFailed: true };
  }

  private readonly retry = (): void => this.setState({ hasFailed: false });

  override render(): ReactNode {
    return this.state.hasFailed ? <WayBack {...this.props} retry={this.retry} /> : this.props.children;
  }
}
