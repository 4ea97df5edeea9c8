// Loaded into the Action and the app. Octokit leaves up to three seconds between writes, to spare the real GitHub.
// Its limiter, Bottleneck, has no setting for that which a test can reach, so this shortens that one timer.
const real = globalThis.setTimeout;
const isLimiter = (callback) => String(callback).includes("job.doExecute(");

globalThis.setTimeout = Object.defineProperties(
  (callback, delay, ...rest) => real(callback, isLimiter(callback) ? delay / 100 : delay, ...rest),
  Object.getOwnPropertyDescriptors(real),
);
