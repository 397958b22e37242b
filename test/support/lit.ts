import { render } from "@lit-labs/ssr";
import { collectResultSync } from "@lit-labs/ssr/lib/render-result.js";

/** The HTML that Lit's server renders for a template, without its markers. */
export const renderOnServer = (template) => collectResultSync(render(template)).replace(/<!--.*?-->/g, "");
