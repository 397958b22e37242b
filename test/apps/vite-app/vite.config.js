import { verbind } from "verbind/vite";

export default { plugins: [verbind()], test: { include: ["*.check.js"] } };
