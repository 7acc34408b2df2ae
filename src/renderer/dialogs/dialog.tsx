import type { ComponentChildren, JSX } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import { NoticeList } from '../shell/notice-list.tsx';
import { dialog } from '../state/layout.ts';

export const closeDialog = (): void => void (dialog.value = null);

export function Dialog({
  title,
  name,
  children,
}: {
  title: string;
  name: string;
  children: ComponentChildren;
}): JSX.Element {
  const element = useRef<HTMLDialogElement>(null);
  useLayoutEffect(() => {
    const shown = element.current;
    shown?.showModal();
    shown?.addEventListener('close', closeDialog);
    // Closing it, and not merely removing it, gives the focus back to where it was.
    return () => {
      shown?.removeEventListener('close', closeDialog);
      shown?.close();
    };
  }, []);
  return (
    <dialog ref={element} class={name} aria-labelledby="dialog-title">
      <h2 id="dialog-title">{title}</h2>
      {children}
      <NoticeList />
      <button class="close" aria-label="Close" onClick={closeDialog} />
    </dialog>
  );
}
