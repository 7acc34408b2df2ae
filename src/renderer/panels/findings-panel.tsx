import type { JSX } from 'preact';
import type { Finding } from '../../core/findings/analyse.ts';
import { analysis, applyRemedy, isCounting } from '../state/analysis.ts';
import { layout, showTab } from '../state/layout.ts';
import { attempt } from '../state/notices.ts';

function RemedyButton({ finding }: { finding: Finding }): JSX.Element | null {
  // A remedy holds a whole view, so one worked out for an earlier view must not be applied.
  return finding.remedy ? (
    <button onClick={() => isCounting.peek() || attempt(() => applyRemedy(finding))}>
      {finding.remedy.label}
    </button>
  ) : null;
}

export function FindingsPanel(): JSX.Element {
  const findings = analysis.value?.findings;
  if (!findings?.length)
    return <p class="quiet empty">{findings ? 'Nothing is wrong with this view.' : 'Counting…'}</p>;
  return (
    <ul class="findings">
      {findings.map((finding) => (
        <li key={finding.code} data-code={finding.code}>
          <p>{finding.message}</p>
          <RemedyButton finding={finding} />
        </li>
      ))}
    </ul>
  );
}

/** On the picture itself, where someone staring at an empty canvas will see it. */
export function FirstFinding(): JSX.Element | null {
  const [first, ...others] = analysis.value?.findings ?? [];
  if (!first || (layout.value.panel && layout.value.tab === 'findings')) return null;
  return (
    <div class="first-finding">
      <p>{first.message}</p>
      <div>
        <RemedyButton finding={first} />
        {others.length > 0 && (
          <button onClick={() => showTab('findings')}>{others.length} more</button>
        )}
      </div>
    </div>
  );
}
