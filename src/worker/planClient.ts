import type { Advice, AdviceRequest } from "../insight/plan/advise";
import { JobClient } from "./JobClient";

export const planClient = new JobClient<AdviceRequest, Advice, Advice>(
  () => new Worker(new URL("./plan.worker.ts", import.meta.url), { type: "module", name: "plan" }),
);
