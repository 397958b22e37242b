import { withVerbind } from "verbind/next";

export default withVerbind({});
