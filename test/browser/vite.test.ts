import * as vite from "vite";
import { describeVite } from "./vite-scenarios.ts";

describeVite(vite);
