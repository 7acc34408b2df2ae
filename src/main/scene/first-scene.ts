import { EXAMPLES } from '../../core/examples/examples.ts';
import { messageOf } from '../../core/input-error.ts';
import type { LaunchRequest } from '../../core/view/launch-request.ts';
import { readPresetFile } from '../files/presets/preset-file.ts';
import type { Session } from '../settings/session.ts';
import type { Opener, Surroundings } from './opener.ts';

async function openRequested(
  { file, presetFile, view }: LaunchRequest,
  session: Session,
  opener: Opener,
): Promise<void> {
  const preset = presetFile ? await readPresetFile(presetFile) : null;
  if (file) return opener.openFile(file, view, preset);
  if (preset) return opener.openPreset(preset, presetFile, view);
  const last = await session.recall();
  if (last) return opener.openSource(last.source, { ...view, base: last.view });
  if (Object.keys(view.overrides).length > 0) {
    await opener.openSource({ kind: 'example', id: EXAMPLES[0].id }, { ...view, fit: true });
  }
}

/** What was asked for, or else what was last open, or else an example: never an empty window. */
export async function openFirstScene(
  launch: LaunchRequest,
  session: Session,
  opener: Opener,
  { gateway, holder }: Surroundings,
): Promise<void> {
  try {
    await openRequested(launch, session, opener);
  } catch (error) {
    gateway.send('notice', {
      kind: 'error',
      text: `The last view could not be restored. ${messageOf(error)}`,
    });
  }
  await holder.whenIdle();
  if (!holder.current) await opener.showFallback();
}
