import { runCleanUps } from "./clean-up.js";

export const mochaHooks = { afterAll: runCleanUps };
