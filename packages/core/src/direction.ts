/** Whether lower or higher values are better. */
export type Direction = "minimize" | "maximize";
