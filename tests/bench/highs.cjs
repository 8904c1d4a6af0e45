// highs.cjs FILE.mps SOLVER [SECONDS]: HiGHS, from the JavaScript package highs, on an LP of cp-lp.
// SOLVER is pdlp, ipm or, for a file with integer columns, choose.
const { readFileSync } = require("node:fs");

const [path, solver, seconds] = process.argv.slice(2);
const tolerance = 1e-4; // the gap that cp-lp is given

function solve(model) {
  model.options.set({ output_flag: false, solver, run_crossover: "off" });
  if (solver === "pdlp") {
    model.options.set({ kkt_tolerance: tolerance });
  }
  if (seconds) {
    model.options.set({ time_limit: Number(seconds) });
  }
  const start = performance.now();
  model.run();
  console.log(`seconds ${(performance.now() - start) / 1000}`);
  console.log(`value ${Math.abs(model.getObjectiveValue())}`);
}

require("highs")().then((highs) => highs.withModel({ format: "mps", data: readFileSync(path) }, solve));
