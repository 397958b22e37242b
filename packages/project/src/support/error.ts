/** An expected failure, such as a wrong argument or config. Its message says all that is needed, so no stack is printed. */
export class ProjectError extends Error {
  override name = "ProjectError";
  /** 1 if the fault is in the project's files, and 2 if it is in the call or the config. */
  readonly exitCode: 1 | 2;

  constructor(message: string, { exitCode = 2, ...options }: ErrorOptions & { exitCode?: 1 | 2 } = {}) {
    super(message, options);
    this.exitCode = exitCode;
  }
}
