import { CONTENDERS, type Arrays, type Contender } from './contenders.ts';
import { sampleTriangle, sampleVertex } from './sample-mesh.ts';

/** One cold read, in a process of its own so that its peak memory is its own. */
export interface Measurement {
  readonly wallMs: number;
  readonly cpuMs: number;
  readonly peakMegabytes: number;
}

const [contender, path, side] = process.argv.slice(2);
const read = await CONTENDERS[contender as Contender]();
const cpuBefore = process.cpuUsage();
const start = performance.now();
const arrays = await read(path);
const wallMs = performance.now() - start;
const { user, system } = process.cpuUsage(cpuBefore);
const measurement: Measurement = {
  wallMs,
  cpuMs: (user + system) / 1000,
  peakMegabytes: (process.resourceUsage().maxRSS * 1024) / 1e6,
};
check(arrays, Number(side));
console.log(JSON.stringify(measurement));

/** A fast wrong answer does not count: corners from all through the file must be where they belong. */
function check({ positions, indices }: Arrays, side: number): void {
  const count = side * side * 2;
  for (let triangle = count - 1; triangle >= 0; triangle -= 997) {
    sampleTriangle(triangle, side).forEach((vertex, corner) => {
      const at = triangle * 3 + corner;
      const stored = indices === null ? at : indices.length > 0 ? indices[at] : vertex;
      const matches = (value: number, axis: number): boolean =>
        Math.abs(positions[stored * 3 + axis] - value) < 1e-6;
      if (!sampleVertex(vertex, side).every(matches)) {
        throw new Error(`${contender} misread triangle ${triangle} of ${path}.`);
      }
    });
  }
}
