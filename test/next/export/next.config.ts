import { withVerbind } from "verbind/next";

export default withVerbind({ output: "export", trailingSlash: true });
