import type { JSX } from 'preact';
import { useEffect, useRef } from 'preact/hooks';
import { areControlsDue } from '../state/start-up.ts';
import { attempt } from '../state/notices.ts';

export function Controls(): JSX.Element {
  const container = useRef<HTMLDivElement>(null);
  const isDue = areControlsDue.value;
  useEffect(() => {
    const element = container.current;
    if (isDue && element) attempt(async () => (await import('./pane.ts')).buildPane(element));
  }, [isDue]);
  return <div class="controls" ref={container} />;
}
