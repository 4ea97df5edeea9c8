import { readFileSync } from "node:fs";
import { NoOperationTraceWriter, parseWorkflow } from "@actions/workflow-parser";
import { expect } from "vitest";
import { parse } from "yaml";

export const ACTION = readFileSync("action.yml", "utf8");
export const errorsOf = (parser, content) =>
  parser({ name: "file.yml", content }, new NoOperationTraceWriter())
    .context.errors.getErrors()
    .map(({ message }) => message);

export function expectWorkflow(text) {
  expect(errorsOf(parseWorkflow, text)).toEqual([]);
  const { jobs, permissions } = parse(text);
  const step = Object.values(jobs)
    .flatMap(({ steps }) => steps)
    .find(({ uses }) => uses === "org/llmo-action@v1");
  expect(Object.keys(parse(ACTION).inputs)).toEqual(expect.arrayContaining(Object.keys(step.with ?? {})));
  expect(permissions).toHaveProperty("contents");
}
