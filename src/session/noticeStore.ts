import { create } from "zustand";
import { InputError } from "../event/InputError";

export interface Notice {
  /** A new notice replaces the one with the same key. By default the key is the text. */
  readonly key?: string;
  readonly text: string;
  /** A problem stays until it is dismissed; news goes by itself. */
  readonly tone: "news" | "problem";
  readonly actions?: readonly { readonly label: string; readonly run: () => void }[];
}

export const useNoticeStore = create<{ notices: readonly Required<Notice>[] }>(() => ({ notices: [] }));

export function dismissNotice(key: string): void {
  useNoticeStore.setState(({ notices }) => ({ notices: notices.filter((notice) => notice.key !== key) }));
}

export function notify({ text, tone, key = text, actions = [] }: Notice): void {
  dismissNotice(key);
  useNoticeStore.setState(({ notices }) => ({ notices: [...notices, { key, text, tone, actions }] }));
}

/** Runs an action that has no field to show a refusal beside, and shows one as a notice. */
export function noticeRefusal(action: () => void): void {
  try {
    action();
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    notify({ key: "refusal", text: error.message, tone: "problem" });
  }
}

const quickMs = 400;

export const unreadableFiles = (error: unknown, names: string): string =>
  error instanceof InputError ? error.message : `${names} could not be read. Reload the page and try again.`;

/** Tells of the reading of files while it is slow, and of a refusal. The answer is then undefined. */
export async function noticeReading<Result>(
  key: string,
  names: string,
  read: () => Promise<Result>,
): Promise<Result | undefined> {
  const slow = setTimeout(() => notify({ key, text: `Reading ${names}…`, tone: "news" }), quickMs);
  try {
    const result = await read();
    dismissNotice(key);
    return result;
  } catch (error) {
    notify({ key, text: unreadableFiles(error, names), tone: "problem" });
    return undefined;
  } finally {
    clearTimeout(slow);
  }
}
