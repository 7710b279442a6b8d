import { comparisonPage } from './comparison/page';
import { element } from './dom';
import { listen } from './host';
import type { Page } from './parts';
import type { Content, ToPage } from './protocol';
import { rangesPage } from './ranges/page';
import { tracePage } from './trace/page';

const main = document.body.appendChild(element('main'));
const problem = element('p', { className: 'problem', role: 'alert' });
/** Ends the timers and listeners of the page on show. */
let shown = new AbortController();

listen<ToPage>((message) => {
  problem.textContent = message.kind === 'problem' ? message.message : '';
  if (message.kind === 'show') show(message.content);
});

/** The control that asked for new content keeps the focus. */
function show(content: Content): void {
  const focused = document.activeElement?.id;
  shown.abort();
  shown = new AbortController();
  const { nodes, start } = pageFor(content, shown.signal);
  main.className = content.page;
  main.replaceChildren(nodes[0], problem, ...nodes.slice(1));
  if (document.hasFocus()) (document.getElementById(focused ?? '') ?? start)?.focus();
}

function pageFor(content: Content, signal: AbortSignal): Page {
  switch (content.page) {
    case 'trace':
      return tracePage(content, content.notes, signal);
    case 'comparison':
      return comparisonPage(content, content.notes);
    case 'ranges':
      return rangesPage(content, content.notes);
  }
}
