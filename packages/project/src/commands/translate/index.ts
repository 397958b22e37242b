export { translate } from "./run.ts";
export { type Workload, workloadOf } from "./workload.ts";
