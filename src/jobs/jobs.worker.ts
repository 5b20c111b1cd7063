import { exposeJobs } from "./exposeJobs";
import { jobs } from "./jobs";

exposeJobs(jobs);
