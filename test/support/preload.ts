import { drive } from "../../src/core/drive.ts";
import { loadMesher } from "../../src/problem/mesh-stage.ts";
import { loadIterative } from "../../src/transport/solvers/linear-solver.ts";
import { loadStream } from "../../src/transport/wind/wind.ts";

// Imported by tests that run work without a pause, which leaves it no chance to load these.
await drive(loadMesher());
await drive(loadIterative());
await drive(loadStream());
