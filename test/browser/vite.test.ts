import * as vite from "vite";
import { describeVite } from "./vite-scenarios.ts";
import { describeViteSetups } from "./vite-setups.ts";

describeVite(vite);
describeViteSetups(vite);
