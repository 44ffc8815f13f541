import { Link as LinkIcon } from 'lucide-react';
import { type Link, linkFromUri, linkToUri } from '../../shared/text/link';
import { desktop } from '../bridge/desktop';
import { tell } from '../bridge/engine';
import { setDraft } from '../input/drafts';
import { confirm } from '../ui/confirm';
import type { MenuItem } from '../ui/menu';
import { toastError } from '../ui/toast';

export interface LinkChoice {
  /** Says all that will happen. */
  label: string;
  follow(): void;
}

/** A longer target may not fit its tip, so a click asks first. */
export const LONGEST_SHOWN_TARGET = 300;
/** A menu cuts off a longer label, so the whole of it is shown in a question. */
const LONGEST_LABEL = 40;

export async function askAndFollow({ label, follow }: LinkChoice): Promise<void> {
  if (await confirm({ title: 'Follow this link?', message: label, action: 'Follow' })) follow();
}

export function linkMenuItem(choice: LinkChoice): MenuItem {
  const { label, follow } = choice;
  return { label, icon: LinkIcon, onSelect: label.length <= LONGEST_LABEL ? follow : () => askAndFollow(choice) };
}

/** Blanks and invisible characters could push the rest of a target out of sight, or disguise it. */
const visible = (text: string) =>
  text
    .replace(/[\r\n]+/g, ' ⏎ ')
    .replace(/\s+/g, ' ')
    .replace(/[\p{Cc}\p{Cf}]/gu, '\ufffd');

/** What a link offers: one thing, the items of its menu, or nothing for a link that Kiln does not follow. */
export function linkChoices(sessionId: string, uri: string): LinkChoice[] {
  const link = linkFromUri(uri);
  if (!link) return [];
  const send = (target: Link) => () => tell('session.followLink', { sessionId, uri: linkToUri(target) });
  switch (link.type) {
    case 'url':
      return urlChoices(link.url);
    case 'send':
      return [{ label: `Send: ${visible(link.command)}`, follow: send(link) }];
    case 'prompt':
      return [{ label: `Type: ${visible(link.command)}`, follow: () => setDraft(sessionId, link.command) }];
    case 'script':
      return [{ label: `Tell your script: ${visible(link.data)}`, follow: send(link) }];
    case 'menu':
      return link.items.map(({ label, command }) => ({
        label: `Send: ${visible(command)}${label && label !== command ? ` (${visible(label)})` : ''}`,
        follow: send({ type: 'send', command }),
      }));
  }
}

/** The address is shown as the browser will read it: a look-alike host in Punycode, and no user name before it. */
function urlChoices(address: string): LinkChoice[] {
  try {
    const url = new URL(address);
    url.username = url.password = '';
    return [{ label: `Open ${url.href}`, follow: () => void desktop.openExternal(url.href).catch(toastError) }];
  } catch {
    return [];
  }
}
