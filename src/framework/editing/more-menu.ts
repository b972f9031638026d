import { Texts } from '../i18n/texts';
import { Control } from '../state/extension';
import { MenuEntry, openMenu } from './menu';
import { Opener } from './overlays';

/** Opens the toolbar's More menu, with an entry for each control. */
export function openMoreMenu(opener: Opener, controls: readonly Control[]): void {
  const texts = opener.injector.get(Texts);
  const entryOf = ({ label, icon, action, run, disabled, idle, choices }: Control): MenuEntry => ({
    text: texts.label(label),
    icon,
    action,
    disabled: disabled || idle,
    iconClass: idle === undefined ? '' : 'ftui-mirror',
    run: run && (() => run(opener.trigger)),
    entries: choices,
  });
  // The entries that lead to a page of choices come after the others.
  const sorted = [...controls].sort((a, b) => Number(!!a.choices) - Number(!!b.choices));
  openMenu(opener, texts.label('more'), [
    sorted.filter(({ group }) => group !== 'edit').map(entryOf),
    sorted.filter(({ group }) => group === 'edit').map(entryOf),
  ]);
}
