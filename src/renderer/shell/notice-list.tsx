import type { JSX } from 'preact';
import { dialog } from '../state/layout.ts';
import { dismiss, notices } from '../state/notices.ts';

export function NoticeList(): JSX.Element {
  return (
    <div class="notices" aria-live="polite">
      {notices.value.map((notice) => (
        <div
          key={notice.text}
          class={`notice ${notice.kind}`}
          role={notice.kind === 'error' ? 'alert' : 'status'}
        >
          <p>{notice.text}</p>
          {notice.canRetry && !dialog.value && (
            <button onClick={() => (dialog.value = { kind: 'retry' })}>Read it as…</button>
          )}
          <button class="close" aria-label="Dismiss" onClick={() => dismiss(notice)} />
        </div>
      ))}
    </div>
  );
}
