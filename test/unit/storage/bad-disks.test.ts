import { execFileSync, spawnSync } from 'node:child_process';
import { chmodSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { fileURLToPath } from 'node:url';
import { expect, test } from 'vitest';
import { scratch } from './scratch.ts';

const SCRIPT = fileURLToPath(new URL('hindered-process.ts', import.meta.url));
const POSIX = process.platform !== 'win32';

/** Runs a command with a disk of 256 KiB at `folder`, which only that command sees. */
const onSmallDisk = (folder: string) => [
  ...['unshare', '-rm', 'sh', '-c'],
  ...['mount -t tmpfs -o size=256k tmpfs "$0" && exec "$@"', folder],
];
const CAN_MOUNT = spawnSync('unshare', [...onSmallDisk(tmpdir()).slice(1), 'true']).status === 0;
const withSizeLimit = () => ['sh', '-c', 'ulimit -f 200 && exec "$@"', 'sh'];

test.for([
  { hindrance: 'full-disk', can: CAN_MOUNT, under: onSmallDisk, cause: 'the disk is full' },
  {
    hindrance: 'read-only-disk',
    can: CAN_MOUNT,
    under: onSmallDisk,
    cause: 'the disk is read-only',
  },
  {
    hindrance: 'size-limit',
    can: POSIX,
    under: withSizeLimit,
    cause: 'it is larger than this disk',
  },
  {
    hindrance: 'read-only-folder',
    can: POSIX,
    under: () => [],
    cause: 'the file or its folder is read-only',
  },
])(
  '$hindrance: a plain message, and the old file stays',
  ({ hindrance, can, under, cause }, { skip }) => {
    skip(!can);
    const folder = scratch();
    const [command, ...args] = [...under(folder), process.execPath, '--import', 'tsx', SCRIPT];
    // A size limit would cut tsx's cache files short as well.
    const env = { ...process.env, TSX_DISABLE_CACHE: '1' };
    const output = execFileSync(command, [...args, hindrance, folder], { env, encoding: 'utf8' });
    chmodSync(folder, 0o700);
    const message = expect.stringMatching(
      `^InputError: Cannot write \\S+\\.preset\\.json: ${cause}`,
    );
    expect(JSON.parse(output)).toEqual({
      outcomes: Array(4).fill(message),
      intact: true,
      listed: 1,
      files: 1,
    });
  },
);
