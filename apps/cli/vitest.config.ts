import { mergeConfig } from "vitest/config";
import shared, { WAITING_WORKERS } from "../../config/vitest.ts";

export default mergeConfig(shared, { test: { maxWorkers: WAITING_WORKERS } });
