import { mergeConfig } from "vitest/config";
import shared, { WAITING_WORKERS } from "../../config/vitest.ts";

// Some files mock node:fs, which needs modules of their own.
export default mergeConfig(shared, { test: { isolate: true, maxWorkers: WAITING_WORKERS } });
