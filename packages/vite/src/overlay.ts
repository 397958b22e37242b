import { resolve } from "node:path";
import { type CheckedProblem, describeProblem, isFatal } from "@verbind/project/internal";
import type { ViteDevServer } from "vite";
import type { CompiledProject } from "./modules.ts";

/** Shows an error in the translations in Vite's overlay. */
export class ErrorOverlay {
  readonly #server: ViteDevServer;
  #shown: { problem: CheckedProblem; path: string } | undefined;

  constructor(server: ViteDevServer) {
    this.#server = server;
    server.ws.on("connection", () => this.#shown && this.#send());
  }

  /** Shows the most urgent error, or clears the overlay. An old fault in a translation is no reason to cover the page. */
  update({ project, problems }: CompiledProject, newProblems: CheckedProblem[]): void {
    const isUrgent = (problem: CheckedProblem): boolean =>
      problem.severity === "error" &&
      (isFatal(problem, project) || problem.code === "invalid-file" || newProblems.includes(problem));
    const problem = problems.find(isUrgent);
    this.#shown = problem && { problem, path: resolve(project.config.root, problem.file) };
    this.#send();
  }

  #send(): void {
    const { ws } = this.#server;
    // An update clears the overlay. If a page's first update finds one, it reloads, so this one comes before any.
    ws.send({ type: "update", updates: [] });
    if (!this.#shown) return;
    const { problem, path } = this.#shown;
    const loc = { file: path, line: problem.line ?? 1, column: 1 };
    const err = { message: describeProblem(problem), stack: "", plugin: "verbind", id: path, loc };
    ws.send({ type: "error", err });
  }
}
