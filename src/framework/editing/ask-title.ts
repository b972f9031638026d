import { WidgetParams } from '../config/widget-config';
import { Texts } from '../i18n/texts';
import { FormData, FormDialog } from './form-dialog';
import { openDialog, Opener } from './overlays';

/** Asks for a literal title. Resolves to nothing if it was cancelled or left as it is. */
export async function askTitle(
  opener: Opener,
  label: string,
  current: string,
  required: boolean,
): Promise<string | undefined> {
  const texts = opener.injector.get(Texts);
  const hint = required ? undefined : texts.label('nameHint');
  const data: FormData = {
    form: [{ key: 'title', type: 'text', label: texts.label('name'), hint, required, maxLength: 200 }],
    values: { title: current },
  };
  const title: string | undefined = (
    await openDialog<WidgetParams, FormData>(opener, FormDialog, { label, data })
  )?.['title'];
  return title?.trim();
}
