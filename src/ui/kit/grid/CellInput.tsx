import { Popover } from "radix-ui";
import { useId, useLayoutEffect, useRef, useState, type KeyboardEvent, type ReactElement } from "react";
import { flushSync } from "react-dom";
import { useListener } from "../browserHooks";
import { Button } from "../Button";
import type { Entry } from "./cells";
import { refusalOf, type TypedText } from "./typedText";
import "./CellInput.css";

interface CellInputProps {
  readonly entry: Entry;
  readonly typedText: TypedText;
  /** "left" when the user has gone elsewhere. Otherwise the focus should return, and move as the key says. */
  readonly onClose: (how: "left" | "discarded" | KeyboardEvent) => void;
}

/** The field that lies over a cell while it is typed in. It stays open for as long as its text is refused. */
export function CellInput({ entry, typedText, onClose }: CellInputProps): ReactElement {
  const problemId = useId();
  const frame = useRef<HTMLDivElement>(null);
  const input = useRef<HTMLInputElement>(null);
  const isClosed = useRef(false);
  const [typed, setTyped] = useState(typedText.problem === undefined ? undefined : typedText.text);
  const [problem, setProblem] = useState(typedText.problem);

  function discard(): void {
    isClosed.current = true;
    onClose("discarded");
  }

  function commit(how: "left" | KeyboardEvent): void {
    if (isClosed.current) return;
    // Closed first, as the edit may take this field off the page, which blurs it.
    isClosed.current = true;
    // The page is brought up to date at once, so that the next move sees the rows as they now are.
    const refusal = typed === undefined ? undefined : flushSync(() => refusalOf(entry, typed));
    if (refusal === undefined) return onClose(how);
    isClosed.current = false;
    setProblem(refusal);
    if (how !== "left") how.preventDefault();
  }

  function onKeyDown(press: KeyboardEvent): void {
    if (press.nativeEvent.isComposing) return;
    const ends = ["Enter", "Tab", "ArrowUp", "ArrowDown"];
    if (typedText.mode === "replace" && !problem) ends.push("ArrowLeft", "ArrowRight");
    if (press.key !== "Escape" && !ends.includes(press.key)) return;
    press.stopPropagation();
    if (press.key === "Escape") discard();
    else commit(press);
  }

  useLayoutEffect(() => {
    input.current?.focus();
    input.current?.setSelectionRange(
      typedText.mode === "select" ? 0 : typedText.text.length,
      typedText.text.length,
    );
  }, [typedText]);

  // The map and the tabs act on a press before the field is blurred, if it is at all.
  function onPress(press: PointerEvent): void {
    if (!frame.current?.contains(press.target as Node)) commit("left");
  }
  useListener(document, "pointerdown", onPress, { capture: true });

  return (
    <div
      ref={frame}
      className="cell-input"
      onMouseDown={(press) => press.stopPropagation()}
      onClick={(click) => click.stopPropagation()}
    >
      <Popover.Root open={problem !== undefined}>
        <Popover.Anchor asChild>
          <input
            ref={input}
            aria-label={entry.label}
            aria-invalid={problem !== undefined}
            aria-describedby={problem && problemId}
            autoCapitalize="off"
            autoComplete="off"
            enterKeyHint="done"
            spellCheck={false}
            data-dirty={typed === undefined ? undefined : ""}
            value={typed ?? typedText.text}
            onChange={(change) => setTyped(change.target.value)}
            onKeyDown={onKeyDown}
            onBlur={() => commit("left")}
          />
        </Popover.Anchor>
        <Popover.Content
          className="cell-problem"
          role="presentation"
          tabIndex={undefined}
          align="start"
          sideOffset={4}
          collisionPadding={8}
          onOpenAutoFocus={(opening) => opening.preventDefault()}
          onCloseAutoFocus={(closing) => closing.preventDefault()}
          onMouseDown={(press) => press.preventDefault()}
        >
          <p id={problemId} role="alert">
            {problem}
          </p>
          <Button tabIndex={-1} title="Escape" onClick={discard}>
            Discard
          </Button>
        </Popover.Content>
      </Popover.Root>
    </div>
  );
}
