import type { Page } from "@playwright/test";
import { classSplits, twoCoursesJson } from "../support/twoCoursesJson";
import { expect, expectAccessible, test } from "./fixtures";
import { openEventFile } from "./mapActions";
