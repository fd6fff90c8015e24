export { createRunLog, type RunAnalysis, type RunLog } from "@pdt-opt/analysis";
