import type { Site, Survey } from "../legs/survey/survey";
import { Surveyor } from "../legs/survey/Surveyor";
import { pace } from "../solver/pace";
import type { Work } from "../solver/work";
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
  return pace(reporting(), { signal });
});
