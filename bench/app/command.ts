import { spawnSync } from 'node:child_process';
import { rmSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from '../../scripts/run-script.ts';
import { compare, race } from './figures.ts';
import { freshEnvironment, type Stage } from './stage.ts';

/** From starting the command to its exit, with the PNG written. */
export async function measureCommand(stage: Stage): Promise<void> {
  if (spawnSync('f3d', ['--version']).error)
    return console.log('Command to PNG: skipped, since f3d is not installed.');
  const [png, env] = [join(stage.folder, 'picture.png'), freshEnvironment(stage)];
  const timed = (program: string, args: string[]) => async (): Promise<number> => {
    rmSync(png, { force: true });
    const started = performance.now();
    const { status, stderr } = spawnSync(program, args, { env });
    const took = performance.now() - started;
    if (status !== 0 || statSync(png).size < 10_000)
      throw new Error(`${program} drew nothing: ${stderr}`);
    return took;
  };
  const ours = (file: string): (() => Promise<number>) =>
    timed(process.execPath, [
      join(ROOT, 'out/main/cli.js'),
      'render',
      file,
      '-o',
      png,
      '--size',
      '1280x720',
    ]);
  const f3d = (...more: string[]): (() => Promise<number>) =>
    timed('f3d', [stage.obj, '--dry-run', `--output=${png}`, '--resolution=1280,720', ...more]);
  const times = await race(7, {
    json: ours(stage.json),
    obj: ours(stage.obj),
    smooth: f3d('--fxaa'),
    plain: f3d(),
  });
  compare('Command to PNG, from JSON', times.json, 'F3D with FXAA', times.smooth, 1);
  compare('Command to PNG, from OBJ', times.obj, 'F3D with FXAA', times.smooth, 1);
  console.log(`F3D with no antialiasing: ${times.plain.toFixed(0)} ms`);
}
