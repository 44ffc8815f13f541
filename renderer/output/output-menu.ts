import { Copy, Search } from 'lucide-react';
import { outputMenuEntries } from '../app/registry';
import { shortcutLabel } from '../app/shortcuts';
import type { MenuEntry } from '../ui/menu';
import { toastError } from '../ui/toast';
import { copyStretch, selectAll, selectedText } from './copy';
import type { CopyFormat } from './copy-formats';
import type { Hit } from './hit-test';
import { linkChoices, linkMenuItem } from './links';
import type { Screen } from './screen';
import { stretchAround } from './selection';

export function outputMenu(screen: Screen, hit: Hit | undefined): MenuEntry[] {
  const { sessionId } = screen.source;
  const over = hit?.over;
  const links = hit?.link ? linkChoices(sessionId, hit.link.uri).map(linkMenuItem) : [];
  const stretch = screen.selection ?? (over && stretchAround({ line: over.number, offset: 0 }, over.line.text, 'line'));
  const copyItem = (format: CopyFormat, suffix: string) => ({
    label: `${screen.selection ? 'Copy' : 'Copy Line'}${suffix}`,
    disabled: !stretch,
    onSelect: () => void (stretch && copyStretch(screen, stretch, format).catch(toastError)),
  });
  const selection = selectedText(screen);
  const line = over && { number: over.number, text: over.line.text };
  return [
    ...links,
    ...(links.length > 0 ? ['separator' as const] : []),
    { ...copyItem('text', ''), icon: Copy, shortcut: screen.selection && shortcutLabel('Mod+C') },
    copyItem('ansi', ' as ANSI'),
    copyItem('html', ' as HTML'),
    { label: 'Select All', onSelect: () => selectAll(screen) },
    { label: 'Find…', icon: Search, shortcut: shortcutLabel('Mod+F'), onSelect: () => screen.finder.open(selection) },
    ...(screen.isLive ? outputMenuEntries({ sessionId, line, selection }) : []),
  ];
}
