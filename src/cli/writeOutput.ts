import { randomUUID } from "node:crypto";
import { access, constants, realpath, rename, rm, stat, writeFile } from "node:fs/promises";
import { dirname, join } from "node:path";
import { InputError } from "../event/InputError";

const causes = new Map([
  ["ENOENT", "There is no such folder."],
  ["ENOTDIR", "There is no such folder."],
  ["EISDIR", "This is a folder, not a file."],
  ["EACCES", "You do not have permission to write here."],
  ["EROFS", "You do not have permission to write here."],
]);

/** Writes beside the file and then renames, so that a failure leaves what was there. */
async function replaceFile(path: string, content: string | Uint8Array): Promise<void> {
  const old = await stat(path).catch(() => undefined);
  // A pipe or a device is written to, never replaced.
  if (old && !old.isFile()) return writeFile(path, content);
  if (old) await access(path, constants.W_OK);
  const target = old ? await realpath(path) : path;
  const temporary = join(dirname(target), `.time-o-${randomUUID()}.tmp`);
  try {
    await writeFile(temporary, content, { flag: "wx", mode: old?.mode });
    await rename(temporary, target);
  } finally {
    await rm(temporary, { force: true });
  }
}

/** Refuses an output that is one of the inputs, under whatever name or link. */
export async function checkNotAnInput(path: string, inputs: readonly string[]): Promise<void> {
  const [output, ...others] = await Promise.all(
    [path, ...inputs].map((each) => stat(each, { bigint: true }).catch(() => undefined)),
  );
  if (output?.isFile() && others.some((input) => input?.dev === output.dev && input.ino === output.ino))
    throw new InputError(`${path}: This file is one of the inputs. Choose another name with --output.`);
}

export async function writeOutput(path: string, content: string | Uint8Array): Promise<void> {
  try {
    await replaceFile(path, content);
  } catch (error) {
    const cause = causes.get((error as NodeJS.ErrnoException).code ?? "");
    throw cause ? new InputError(`${path}: ${cause}`) : error;
  }
}
