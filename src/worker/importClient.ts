import type { ImportPreview, PreviewQuestion } from "../formats/import/previewImport";
import { JobClient } from "./JobClient";

export const importClient = new JobClient<PreviewQuestion, never, ImportPreview>(
  () => new Worker(new URL("./import.worker.ts", import.meta.url), { type: "module", name: "import" }),
);
