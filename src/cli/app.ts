import type { Command } from "commander";
import { codeOf, UserError } from "../errors.ts";

export function addAppCommand(program: Command, workerScript: URL): void {
  program
    .command("app")
    .description("run the GitHub App, which re-audits after releases and on a schedule")
    .action(async () => {
      const [major = 0, minor = 0] = process.versions.node.split(".").map(Number);
      if (major < 22 || (major === 22 && minor < 12))
        throw new UserError(`The app needs Node.js 22.12 or later, and this is ${process.version}.`);
      const { startApp } = await import("../app/start.ts").catch((error: unknown) => {
        throw codeOf(error) === "ERR_MODULE_NOT_FOUND"
          ? new UserError("The app's dependencies are not installed. Run npm ci first.")
          : error;
      });
      await startApp(workerScript);
      // Waits that GitHub asked for, and audits that were cut short, must not hold the process.
      process.exit(0);
    });
}
