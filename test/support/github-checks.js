const CONCLUSIONS = ["success", "failure", "neutral", "skipped", "cancelled", "timed_out", "action_required"];
const bytes = (text) => Buffer.byteLength(text ?? "");

function annotationProblem({
  path,
  start_line,
  end_line,
  start_column,
  annotation_level,
  message,
  title,
  raw_details,
}) {
  if (!path || !message || !(start_line >= 1) || !(end_line >= start_line))
    return "an annotation lacks a required field";
  if (!["notice", "warning", "failure"].includes(annotation_level)) return "annotation_level is not valid";
  if (start_column !== undefined && start_line !== end_line) return "columns need a single line";
  if (title?.length > 255 || bytes(message) > 65_536 || bytes(raw_details) > 65_536) return "an annotation is too long";
  return undefined;
}

function problemWith({ conclusion, status, output }) {
  if (conclusion !== undefined && !CONCLUSIONS.includes(conclusion)) return "conclusion is not valid";
  if (status === "completed" && !conclusion) return "a completed run needs a conclusion";
  if (!output) return undefined;
  if (!output.title || !output.summary) return "output needs title and summary";
  if (bytes(output.summary) > 65_535 || bytes(output.text) > 65_535) return "output is over 65,535 bytes";
  if (output.annotations?.length > 50) return "more than 50 annotations";
  return output.annotations?.map(annotationProblem).find(Boolean);
}

export function checkRoutes(github) {
  const shown = ({ annotations = [], ...run }) => ({
    ...run,
    output: { ...run.output, annotations_count: annotations.length },
  });
  const runOf = (id) => github.checkRuns.find((run) => run.id === Number(id));
  function write(run, { output: { annotations = [], ...output } = {}, ...fields }) {
    // Each request appends its annotations, and a conclusion completes the run.
    Object.assign(run, fields, {
      output: { ...run.output, ...output },
      annotations: [...run.annotations, ...annotations],
    });
    if (run.conclusion) run.status = "completed";
    return shown(run);
  }
  return {
    "POST /check-runs": ({ body }) => {
      const problem =
        body.name && /^[\da-f]{40}$/.test(body.head_sha) ? problemWith(body) : "name and head_sha are required";
      if (problem) return [422, { message: problem }];
      const id = github.checkRuns.length + 1;
      const run = { id, html_url: `${github.url}/runs/${id}`, status: "queued", annotations: [] };
      github.checkRuns.push(run);
      return [201, write(run, body)];
    },
    "PATCH /check-runs/:id": ({ id, body }) =>
      problemWith(body) ? [422, { message: problemWith(body) }] : [200, write(runOf(id), body)],
    "GET /check-runs/:id": ({ id }) => [200, shown(runOf(id))],
    "GET /commits/:sha/check-runs": ({ sha, query }) => {
      const runs = github.checkRuns.filter(
        ({ head_sha, name }) => head_sha === sha && name === (query.check_name ?? name),
      );
      return [200, { total_count: runs.length, check_runs: runs.map(shown) }];
    },
  };
}
