import { WidgetParams } from '../config/widget-config';
import { Texts } from '../i18n/texts';
import { FormDialog, FormDialogData } from './form-dialog';
import { openDialog, Opener } from './overlays';

/**
 * Asks the user for a title, which is literal text and no translation key. Resolves to `undefined` if the user cancels
 * or does not edit the field.
 */
export async function askTitle(
  opener: Opener,
  label: string,
  currentTitle: string,
  required: boolean,
): Promise<string | undefined> {
  const texts = opener.injector.get(Texts);
  const hint = required ? undefined : texts.label('nameHint');
  const data: FormDialogData = {
    form: [{ key: 'title', type: 'text', label: texts.label('name'), hint, required, maxLength: 200 }],
    values: { title: currentTitle },
  };
  const updates = await openDialog<WidgetParams, FormDialogData>(opener, FormDialog, { label, data });
  const title: string | undefined = updates?.['title'];
  return title?.trim();
}
