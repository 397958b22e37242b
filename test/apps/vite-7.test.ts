import * as vite from "vite-7";
import { describeVite } from "../browser/vite-scenarios.ts";

describeVite(vite);
