import { describe, expect, test } from "vitest";
import { durabilityTests } from "./support/durability.js";
import { STORAGE } from "./support/databases.js";
import { installed } from "./support/installed-app.js";
import { folder } from "./support/site.js";

describe("on PGlite", () => {
  durabilityTests(STORAGE.PGlite);
});

test("PGlite starts in an empty folder, and refuses a second process", async () => {
  const { start } = await installed({ LLMO_DATA_DIR: folder() });
  const second = await start();
  expect({ code: await second.exited, stderr: second.stderr }).toEqual({
    code: 2,
    stderr: expect.stringContaining("Another llmo app is using"),
  });
});
