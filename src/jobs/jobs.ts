// Every kind of job, as a worker runs it. What the first route does not need is loaded on first use.
import type { TimeOEvent } from "../event/event";
import type { GroundGrid } from "../event/ground";
import type { HeightsFile } from "../formats/heights/openTiff";
import type { PreviewQuestion } from "../formats/import/previewImport";
import type { ResultsFile } from "../formats/results/found";
import type { CheckOptions } from "../insight/check/checkCourse";
import type { CourseCheck } from "../insight/check/courseCheck";
import type { SpareQuestion, SpareRoute } from "../insight/likely/spareRoute";
import type { CoursesOptions } from "../insight/overview/checkCourses";
import type { CourseAnswer } from "../insight/overview/courseAnswer";
import type { Advice, AdviceRequest } from "../insight/plan/advise";
import { withReport, type Progress } from "../insight/present/progress";
import type { Review } from "../insight/review/review";
import type { Reviewed, ReviewOptions } from "../insight/review/reviewResults";
import type { Site } from "../legs/groundWays";
import { LegMeasurer } from "../legs/LegMeasurer";
import type { Race } from "../rules/race";
import type { Solution } from "../rules/solution";
import { LinearSolver, solve, WarmStart, type SolveOptions } from "../solver/solver";
import { runCooperatively, type Limits } from "../work/runCooperatively";
import type { PaintRequest, PrintRequest, SymbolPicturesRequest } from "./drawVectorMap";
import { terrainTiles, tileLoader } from "./heightTiles";
import type { JobOptions } from "./job";
import type { ReadingRequest } from "./readMapGround";
import type { StreetClick, StreetPaintRequest } from "./streetView";
import type { VectorFile, VectorReadingRequest } from "./vectorFile";

// Warm state: it makes a job quicker after a small edit, and never changes what the job proves.
const measurer = new LegMeasurer();
const warmStart = new WarmStart();
const linearSolver = new LinearSolver(() => import("highs"));

type RaceRequest<Options> = { readonly race: Race } & Omit<Options, keyof JobOptions<never> | "warmStart">;

type ResultsRequest = { readonly files: readonly ResultsFile[]; readonly event: TimeOEvent };

type CoursesRequest = { readonly races: readonly Race[] } & Pick<
  CoursesOptions,
  "field" | "known" | "seconds"
>;

type ReviewRequest = Reviewed & Pick<ReviewOptions, "seconds" | "earlier">;

/** The page has the ranking already, and a long one is slow to post. */
export type ReviewNews = Pick<Review, "splits" | "best">;

export const jobs = {
  /** Undefined where it is cancelled. */
  legs: (site: Site, { signal, onProgress }: JobOptions<number>) =>
    runCooperatively(measurer.measure(site, onProgress), { signal }),

  solve: ({ race, ...request }: RaceRequest<SolveOptions>, options: JobOptions<Solution>) =>
    solve(race, { ...request, ...options, warmStart, linearSolver }),

  whyNoRoute: async ({ race }: RaceRequest<Limits>, { signal }: JobOptions<never>) =>
    (await import("../insight/noRoute/whyNoRoute")).whyNoRoute(race, { signal, linearSolver }),

  plan: async (request: AdviceRequest, options: JobOptions<Advice>) =>
    (await import("../insight/plan/advise")).advise(request, { ...options, linearSolver }),

  async spare(
    { seconds, ...question }: SpareQuestion & { seconds: number },
    options: JobOptions<SpareRoute>,
  ) {
    const { findSpareRoute } = await import("../insight/likely/spareRoute");
    return findSpareRoute(question, { ...options, seconds, linearSolver });
  },

  async check({ race, ...request }: RaceRequest<CheckOptions>, options: JobOptions<CourseCheck>) {
    const { checkCourse } = await import("../insight/check/checkCourse");
    return checkCourse(race, { ...request, ...options, linearSolver });
  },

  async checkCourses({ races, ...request }: CoursesRequest, options: JobOptions<readonly CourseAnswer[]>) {
    const { checkCourses } = await import("../insight/overview/checkCourses");
    return checkCourses(races, { ...request, ...options, linearSolver });
  },

  async review(
    { event, runners, ...request }: ReviewRequest,
    { signal, onProgress }: JobOptions<ReviewNews>,
  ) {
    const { reviewResults } = await import("../insight/review/reviewResults");
    const newsOf = ({ splits, best }: Review): ReviewNews => ({ splits, best });
    const options = {
      ...request,
      signal,
      linearSolver,
      onProgress: (review: Review) => onProgress(newsOf(review)),
    };
    return newsOf(await reviewResults(event, runners, options));
  },

  /** A search from nothing, with every change of score and bound noted. */
  async record({ race, seconds }: RaceRequest<Limits>, { signal }: JobOptions<never>) {
    const began = performance.now();
    let progress: Progress = [];
    const onProgress = (solution: Solution): void => {
      progress = withReport(progress, (performance.now() - began) / 1000, solution);
    };
    await solve(race, { seconds, signal, onProgress, linearSolver });
    return progress;
  },

  import: async (question: PreviewQuestion) =>
    (await import("../formats/import/previewImport")).previewImport(question),

  sortResults: async ({ files, event }: ResultsRequest) =>
    (await import("../formats/results/sortResults")).sortResults(files, event),

  results: async ({ files, event, course }: ResultsRequest & { readonly course?: string }) =>
    (await import("../formats/results/previewResults")).previewResults(files, event, course),

  ground: async (request: ReadingRequest, options: JobOptions<number>) =>
    (await import("./readMapGround")).readMapGround(request, options),

  openVectorMap: async (file: VectorFile) => (await import("./drawVectorMap")).openVectorFile(file),

  paintMap: async (request: PaintRequest, options: JobOptions<never>) =>
    (await import("./drawVectorMap")).paintMap(request, options),

  printedMap: async (request: PrintRequest) => (await import("./drawVectorMap")).printedMap(request),

  symbolPictures: async (request: SymbolPicturesRequest) =>
    (await import("./drawVectorMap")).symbolPictures(request),

  paintStreets: async (request: StreetPaintRequest, options: JobOptions<never>) =>
    (await import("./streetView")).paintStreets(request, options),

  streetSymbolAt: async (click: StreetClick) => (await import("./streetView")).streetSymbolAt(click),

  vectorGround: async (request: VectorReadingRequest, options: JobOptions<number>) =>
    (await import("./vectorFile")).readVectorGround(request, options),

  groundView: async (grid: GroundGrid) => (await import("./groundView")).viewOfGrid(grid),

  /** From a GeoTIFF, or without one from the tile service. */
  async heights({ event, file }: { event: TimeOEvent; file?: HeightsFile }, options: JobOptions<number>) {
    if (file) return (await import("../formats/heights/readHeights")).readHeights(file, event, options);
    const { heightsFromTiles } = await import("../formats/heights/terrarium");
    return heightsFromTiles(event, tileLoader(terrainTiles, options.signal), options);
  },
};
