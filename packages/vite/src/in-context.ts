import type { ResolvedConfig } from "@verbind/project/internal";
import type { ViteDevServer } from "vite";

/** No catalog's chunk has a dot in its name. */
export const IN_CONTEXT_ID = "virtual:verbind/in.context";

const PATH = "@verbind/editor";

/** The code that in-context editing adds to an app. */
export interface InContext {
  /** The code of `IN_CONTEXT_ID`. */
  script: string;
  /** The code that starts it, for the end of the module that has `options`. */
  start: string;
}

/** Serves the editor from the dev server, for Alt+click. */
export const serveInContext = async (server: ViteDevServer, config: ResolvedConfig): Promise<InContext> => {
  const { createHandler, inContextScript } = await import("@verbind/editor");
  const { token, handle } = createHandler(config);
  const path = server.config.base + PATH;
  server.middlewares.use(path, handle);
  return {
    script: inContextScript,
    start: `import { editInContext } from "${IN_CONTEXT_ID}";\neditInContext(options, ${JSON.stringify(`${path}/?token=${token}`)});\n`,
  };
};
