/** A fault of the call or of the set-up. Its message is all that a person needs, so no stack is printed for it. */
export class ProjectError extends Error {
  override name = "ProjectError";
}
