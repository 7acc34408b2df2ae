import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { InputError } from '../../core/input-error.ts';
import { parsePreset, serializePreset, type ModelLink } from '../../core/presets/preset.ts';
import type { View } from '../../core/view/view.ts';
import { writeFileSafely } from '../files/storage/write-file.ts';
import { findModel } from '../scene/find-model.ts';
import type { LoadedModel, Source } from '../scene/source.ts';
import type { Settings } from './settings.ts';

/** The last model and view, for the next launch and for a page that has crashed. */
export class Session {
  view: View | null = null;
  private storedText: Source | null = null;
  private writing: Promise<void> = Promise.resolve();

  constructor(private readonly settings: Settings) {}

  private get pastedFile(): string {
    return join(this.settings.folder, 'pasted-vertices.txt');
  }

  remember({ source, name, reading }: LoadedModel, view: View): void {
    this.view = view;
    if (source.kind === 'text' && source !== this.storedText) {
      this.storedText = source;
      this.writing = this.writing
        .then(() => writeFileSafely(this.pastedFile, source.text))
        .catch(() =>
          this.settings.onWriteProblem(
            'The pasted vertices could not be kept for the next launch.',
          ),
        );
    }
    const model: ModelLink | null =
      source.kind === 'example'
        ? { name, example: source.id }
        : source.kind === 'embedded'
          ? source.link
          : null;
    this.settings.update({
      session: {
        preset: serializePreset({ name: null, view: { ...view, reading }, model }),
        aspectLocked: view.aspectLocked,
        file: source.kind === 'file' ? source.path : null,
        pasted: source.kind === 'text',
      },
    });
  }

  async recall(): Promise<{ source: Source; view: View } | null> {
    const stored = this.settings.values.session;
    if (!stored) return null;
    const { view, model } = parsePreset(stored.preset);
    const last = { view: { ...view, aspectLocked: stored.aspectLocked } };
    if (stored.file) return { ...last, source: { kind: 'file', path: stored.file } };
    if (stored.pasted)
      return { ...last, source: { kind: 'text', text: await readFile(this.pastedFile, 'utf8') } };
    const found = model && (await findModel(model, null));
    if (found?.kind !== 'found') throw new InputError('The last model is no longer there.');
    return { ...last, source: found.source };
  }

  async flush(): Promise<void> {
    await Promise.all([this.writing, this.settings.flush()]);
  }
}
