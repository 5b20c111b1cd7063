import { previewImport } from "../formats/import/previewImport";
import { exposeJob } from "./exposeJob";

exposeJob(previewImport);
