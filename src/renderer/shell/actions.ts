import { STYLES } from '../../core/view/display.ts';
import { stepBack, stepForward } from '../../core/view/history.ts';
import { STANDARD_ANGLES } from '../../core/view/navigation.ts';
import type { CommandId } from '../../preload/commands.ts';
import { request } from '../bridge.ts';
import { dialog, layout, setLayout } from '../state/layout.ts';
import { attempt } from '../state/notices.ts';
import { resetCamera } from '../state/scene.ts';
import {
  copyMatrix,
  copyPicture,
  copyView,
  saveMatrix,
  savePreset,
  sizeOnScreen,
} from '../state/sharing.ts';
import { stopSpinning, toggleSpin } from '../state/spin.ts';
import { chosenStep, goToStep, settleStage, togglePlay } from '../state/stage.ts';
import { fit, history, setDisplay, steerBy, view } from '../state/view.ts';

function travel(step: typeof stepBack, inText: 'undo' | 'redo'): void {
  // In a dialog the menu's Undo belongs to the text being typed.
  if (dialog.peek()) return void document.execCommand(inText);
  stopSpinning();
  history.value = step(history.peek());
  settleStage();
}

const ACTIONS: Readonly<Record<CommandId, () => unknown>> = {
  open: () => request('open', 'model'),
  screenshot: () => (dialog.value = { kind: 'screenshot' }),
  saveMatrix,

  undo: () => travel(stepBack, 'undo'),
  redo: () => travel(stepForward, 'redo'),
  copyMatrix,
  copyCode: () => (dialog.value = { kind: 'code' }),
  copyPicture: () => copyPicture({ ...sizeOnScreen(), background: null }),
  pasteMatrix: () => (dialog.value = { kind: 'paste', text: '' }),

  fit,
  reset: resetCamera,
  front: () => steerBy(() => STANDARD_ANGLES.front),
  side: () => steerBy(() => STANDARD_ANGLES.side),
  top: () => steerBy(() => STANDARD_ANGLES.top),
  spinX: () => toggleSpin('rx'),
  spinY: () => toggleSpin('ry'),
  spinZ: () => toggleSpin('rz'),

  nextStyle: () =>
    setDisplay({ style: STYLES[(STYLES.indexOf(view.peek().display.style) + 1) % STYLES.length] }),
  toggleOutside: () => setLayout({ outside: !layout.peek().outside }),
  togglePanel: () => setLayout({ panel: !layout.peek().panel }),
  previousStage: () => goToStep(chosenStep.peek() - 1),
  nextStage: () => goToStep(chosenStep.peek() + 1),
  playStages: togglePlay,

  library: () => (dialog.value = { kind: 'library' }),
  openPreset: () => request('open', 'preset'),
  savePreset: () => savePreset(false),
  savePresetAs: () => savePreset(true),
  copyView,
  pasteText: () => request('paste'),
  toggleEmbed: () => setLayout({ embed: !layout.peek().embed }),

  shortcuts: () => (dialog.value = { kind: 'shortcuts' }),
};

export function run(id: CommandId): void {
  // What is typed but not yet entered counts, so that an export matches the boxes.
  const box = document.activeElement;
  if (box instanceof HTMLInputElement && box.closest('.controls')) {
    box.blur();
    box.focus();
  }
  attempt(ACTIONS[id]);
}
