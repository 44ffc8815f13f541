// Menus float outside the rest of the page, so each stands in a landmark of its own for screen readers.
import { Check, type LucideIcon } from 'lucide-react';
import { DropdownMenu, ContextMenu as RadixContextMenu } from 'radix-ui';
import type { ReactElement } from 'react';
import { classNames } from './class-names';

export interface MenuItem {
  label: string;
  icon?: LucideIcon;
  shortcut?: string;
  disabled?: boolean;
  danger?: boolean;
  checked?: boolean;
  onSelect(): void;
}

export type MenuEntry = MenuItem | 'separator';

/** A function is called each time the menu opens. */
type Entries = readonly MenuEntry[] | (() => readonly MenuEntry[]);

interface MenuProps {
  items: Entries;
  /** The button that opens a Menu, or the area that has a ContextMenu. */
  children: ReactElement;
  /** `preventDefault()` keeps the focus from going back to the opener. */
  onCloseAutoFocus?(event: Event): void;
}

export function Menu({ items, children, onCloseAutoFocus }: MenuProps) {
  return (
    <DropdownMenu.Root modal={false}>
      <DropdownMenu.Trigger asChild>{children}</DropdownMenu.Trigger>
      <DropdownMenu.Portal>
        <section aria-label="Menu">
          <DropdownMenu.Content className="menu" align="start" sideOffset={4} loop onCloseAutoFocus={onCloseAutoFocus}>
            <Items items={items} parts={DropdownMenu} />
          </DropdownMenu.Content>
        </section>
      </DropdownMenu.Portal>
    </DropdownMenu.Root>
  );
}

export function ContextMenu({ items, children, onCloseAutoFocus }: MenuProps) {
  return (
    <RadixContextMenu.Root modal={false}>
      <RadixContextMenu.Trigger asChild>{children}</RadixContextMenu.Trigger>
      <RadixContextMenu.Portal>
        <section aria-label="Menu">
          <RadixContextMenu.Content className="menu" loop onCloseAutoFocus={onCloseAutoFocus}>
            <Items items={items} parts={RadixContextMenu} />
          </RadixContextMenu.Content>
        </section>
      </RadixContextMenu.Portal>
    </RadixContextMenu.Root>
  );
}

function Items({ items, parts }: { items: Entries; parts: typeof DropdownMenu | typeof RadixContextMenu }) {
  return (typeof items === 'function' ? items() : items).map((entry, position) => {
    const key = `${position}`;
    if (entry === 'separator') return <parts.Separator key={key} className="menu-separator" />;
    const Item = entry.checked === undefined ? parts.Item : parts.CheckboxItem;
    const Icon = entry.checked ? Check : entry.icon;
    return (
      <Item
        key={key}
        className={classNames('menu-item', entry.danger && 'danger')}
        disabled={entry.disabled}
        onSelect={entry.onSelect}
        {...(entry.checked === undefined ? {} : { checked: entry.checked })}
      >
        <span className="menu-icon">{Icon && <Icon aria-hidden />}</span>
        <span className="grow truncate">{entry.label}</span>
        {entry.shortcut && <span className="menu-shortcut">{entry.shortcut}</span>}
      </Item>
    );
  });
}
