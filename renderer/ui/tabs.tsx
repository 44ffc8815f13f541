import type { LucideIcon } from 'lucide-react';
import { Tabs as Radix } from 'radix-ui';
import type { ReactNode } from 'react';

export interface Tab<Id extends string> {
  id: Id;
  title: string;
  icon?: LucideIcon;
  /** Shown after the title, such as a count. */
  detail?: ReactNode;
}

interface TabsProps<Id extends string> {
  label: string;
  tabs: readonly Tab<Id>[];
  value: Id;
  onChange(id: Id): void;
  /** Puts the tabs in a sidebar. */
  vertical?: boolean;
  /** The page of the selected tab. */
  children: ReactNode;
}

export function Tabs<Id extends string>({ label, tabs, value, onChange, vertical, children }: TabsProps<Id>) {
  return (
    <Radix.Root
      className="tabs"
      orientation={vertical ? 'vertical' : 'horizontal'}
      value={value}
      onValueChange={(id) => onChange(id as Id)}
    >
      <Radix.List className="tabs-list" aria-label={label}>
        {tabs.map(({ id, title, icon: Icon, detail }) => (
          <Radix.Trigger key={id} value={id} className="tabs-tab" title={vertical ? title : undefined}>
            {Icon && <Icon aria-hidden />}
            {title}
            {detail}
          </Radix.Trigger>
        ))}
      </Radix.List>
      <Radix.Content key={value} value={value} className="tabs-panel">
        {children}
      </Radix.Content>
    </Radix.Root>
  );
}
