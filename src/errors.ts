/** A fault that the user can cure. Its message names the cause and the cure, and is shown without a stack. */
export class UserError extends Error {
  override name = "UserError";
}

/** A site that could not be read. */
export class UnreachableError extends UserError {}

/** One that is behind a login. */
export class ProtectedError extends UnreachableError {}

/** One that did not answer, or has nothing yet, and so may well answer later. */
export class NotLiveError extends UnreachableError {}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

/** The system code of an error, such as `ENOENT`, looking through wrappers. */
export function codeOf(error: unknown): string | undefined {
  if (typeof error !== "object" || error === null) return undefined;
  return "code" in error && typeof error.code === "string"
    ? error.code
    : "cause" in error
      ? codeOf(error.cause)
      : undefined;
}
