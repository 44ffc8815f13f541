import type { Feature } from '../app/feature';
import { lazyDialog } from '../ui/dialogs';

/** `page` is the name of a file in docs/, such as `triggers.md`. */
const openManual = lazyDialog(() => import('./manual-dialog'));
const openShortcuts = lazyDialog(() => import('./shortcuts-dialog'));
const openAbout = lazyDialog(() => import('./about-dialog'));

export default {
  commands: [
    {
      id: 'help.manual',
      title: 'Manual',
      menu: { name: 'Help', order: 100 },
      shortcut: 'F1',
      overDialogs: true,
      run: () => openManual({}),
    },
    {
      id: 'help.shortcuts',
      title: 'Keyboard Shortcuts',
      menu: { name: 'Help', order: 110 },
      shortcut: 'Mod+/',
      run: () => openShortcuts({}),
    },
    { id: 'help.about', title: 'About Kiln', menu: { name: 'Help', order: 900 }, run: () => openAbout({}) },
  ],
} satisfies Feature;
