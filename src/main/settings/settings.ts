import { existsSync, mkdirSync, readFileSync, renameSync } from 'node:fs';
import { join } from 'node:path';
import * as v from 'valibot';
import { messageOf } from '../../core/input-error.ts';
import { writeFileSafely } from '../files/storage/write-file.ts';
import { DEFAULT_SETTINGS, settingsSchema, type SettingsValues } from './settings-schema.ts';

const WRITE_DELAY_MS = 500;

/** What returns on launch, in settings.json in the user's data folder. */
export class Settings {
  values: SettingsValues = DEFAULT_SETTINGS;
  /** Why the stored settings were not used, if they were not. */
  readonly loadProblem: string | null = null;
  onWriteProblem: (message: string) => void = () => undefined;
  onChange: () => void = () => undefined;

  private readonly file: string;
  private timer: NodeJS.Timeout | null = null;
  private writing: Promise<void> = Promise.resolve();
  private hasWarned = false;

  constructor(readonly folder: string) {
    this.file = join(folder, 'settings.json');
    try {
      mkdirSync(folder, { recursive: true });
      if (existsSync(this.file)) this.loadProblem = this.load();
    } catch (error) {
      this.loadProblem = `The settings could not be read: ${messageOf(error)}`;
    }
  }

  update(change: Partial<SettingsValues>): void {
    this.values = { ...this.values, ...change };
    this.timer ??= setTimeout(() => void this.flush(), WRITE_DELAY_MS);
    this.onChange();
  }

  flush(): Promise<void> {
    if (!this.timer) return this.writing;
    clearTimeout(this.timer);
    this.timer = null;
    this.writing = this.writing
      .then(() => writeFileSafely(this.file, `${JSON.stringify(this.values, null, 2)}\n`))
      .catch((error: unknown) => {
        if (!this.hasWarned)
          this.onWriteProblem(`This view will not return on launch. ${messageOf(error)}`);
        this.hasWarned = true;
      });
    return this.writing;
  }

  private load(): string | null {
    const text = new TextDecoder().decode(readFileSync(this.file));
    try {
      this.values = v.parse(settingsSchema, JSON.parse(text));
      return null;
    } catch {
      const keptAs = `settings-unreadable-${Date.now()}.json`;
      renameSync(this.file, join(this.folder, keptAs));
      return `The settings are damaged or from a newer version, so the defaults are used. They were kept as ${keptAs}.`;
    }
  }
}
