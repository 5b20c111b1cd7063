import { advise, type Advice, type AdviceRequest } from "../insight/plan/advise";
import { exposeJob } from "./exposeJob";

exposeJob<AdviceRequest, Advice, Advice>(advise);
