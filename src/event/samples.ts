export interface Sample {
  readonly id: string;
  readonly title: string;
  readonly blurb: string;
  /** The event file, relative to the page. */
  readonly path: string;
}

/** The events that come with the page. `npm run samples` writes their files. */
export const samples: readonly Sample[] = [
  {
    id: "lesson",
    title: "Lesson",
    blurb: "6 controls that show a wait, a detour and a late finish that pays.",
    path: "samples/lesson.json",
  },
  {
    id: "club-night",
    title: "Club night",
    blurb: "25 controls in 60 minutes, on an orienteering map.",
    path: "samples/club-night.json",
  },
  {
    id: "rogaine",
    title: "Rogaine",
    blurb: "60 controls in 6 hours, with points from the codes and a cutoff.",
    path: "samples/rogaine.json",
  },
  {
    id: "made-up-results",
    title: "Made-up results",
    blurb: "40 simulated runners, each beside the best route at their speed.",
    path: "samples/made-up-results.json",
  },
  {
    id: "two-courses",
    title: "Two courses",
    blurb: "A compulsory control, a pair bonus, an either-or and a control that opens twice.",
    path: "samples/two-courses.json",
  },
];
