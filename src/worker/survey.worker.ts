import type { Site, Survey } from "../legs/survey/survey";
import { Surveyor } from "../legs/survey/Surveyor";
import { runCooperatively } from "../work/runCooperatively";
import type { Work } from "../work/work";
import { exposeJob } from "./exposeJob";

const surveyor = new Surveyor();

exposeJob<Site, number, Survey | undefined>((site, { signal, onProgress }) => {
  function* reporting(): Work<Survey> {
    for (const steps = surveyor.survey(site); ;) {
      const step = steps.next();
      if (step.done) return step.value;
      onProgress(step.value);
      yield 0;
    }
  }
  return runCooperatively(reporting(), { signal });
});
