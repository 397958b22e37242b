/** A fault of the call or of the set-up. Its message is all that a person needs, so no stack is printed for it. */
export class ProjectError extends Error {
  override name = "ProjectError";
  /** 1 if the fault is in the project's files, and 2 if it is in the call or the config. */
  readonly exitCode: 1 | 2;

  constructor(message: string, { exitCode = 2, ...options }: ErrorOptions & { exitCode?: 1 | 2 } = {}) {
    super(message, options);
    this.exitCode = exitCode;
  }
}
