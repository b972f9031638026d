import { withPublishing } from '../features/publishing/with-publishing';
import { DashboardStore } from '../state/dashboard-store';
import { FakeStorage } from '../storage/storage.fixture';
import { layoutOf, open, probe, settled } from '../view/dashboard.fixture';
import { WIDGET_ACTIONS } from './allow';
import { SAVED_FIELDS, SavedField } from './saved-fields';
import { CheckedWidget, WidgetId, WidgetPatch, WidgetState } from './widget-config';

const PLAIN = probe('plain', { x: 0, y: 0 });
const GROUP = { id: 'group', x: 0, y: 2, collapsible: true, children: [probe('child')] };
const VIEW = [layoutOf('a', PLAIN, GROUP)];

/** A value field is tried with the first of these that its rule accepts, so that a new row needs no code here. */
const CANDIDATES = [true, false, 'danger', 2, { key: 'value' }, ['value']];
const COMPUTED_VALUES: WidgetPatch = {
  x: 6,
  y: 0,
  parent: 'group',
  width: 5,
  height: 1,
  params: { text: 'New' },
};

/** A widget that has the field, and a patch that changes the field alone. */
function exampleFor(field: SavedField): { id: WidgetId; patch: WidgetPatch } {
  if ('patchKeys' in field) {
    return {
      id: 'plain',
      patch: Object.fromEntries(field.patchKeys.map((key) => [key, COMPUTED_VALUES[key]])),
    };
  }
  const value = CANDIDATES.find((candidate) => field.rule.accepts(candidate) && candidate !== field.fallback);
  if (value === undefined) throw new Error(`Add a value for the field "${field.name}" to CANDIDATES.`);
  const needsGroup = field.only && !field.only.appliesTo(PLAIN as CheckedWidget);
  return { id: needsGroup ? 'group' : 'plain', patch: { [field.name]: value } };
}

for (const field of SAVED_FIELDS) {
  describe(`the saved field "${field.name}"`, () => {
    const { id, patch } = exampleFor(field);
    const { permission } = field;

    /** The widget's present values for the keys of the patch. */
    function valuesIn({ store }: { store: DashboardStore }, widgetId = id): WidgetPatch {
      const widget = store.widgets().find((other) => other.id === widgetId) as WidgetState;
      return Object.fromEntries(Object.keys(patch).map((key) => [key, widget[key as keyof WidgetState]]));
    }

    async function openAndPatch(setup?: Parameters<typeof open>[1]) {
      const dashboard = await open(VIEW, setup);
      const declared = valuesIn(dashboard);
      expect(declared).not.toEqual(patch);
      await dashboard.act(() => dashboard.store.updateWidget(id, patch));
      return { ...dashboard, declared };
    }

    it('is there after a reload', async () => {
      const { storage } = await openAndPatch();
      expect(valuesIn(await open(VIEW, { storage }))).toEqual(patch);
    });

    it('arrives through export and import', async () => {
      const file = (await openAndPatch()).store.export();
      const other = await open(VIEW);
      await other.store.import(file);
      expect(valuesIn(other)).toEqual(patch);
    });

    it('reaches a member of the team when it is published', async () => {
      const features = [withPublishing({ storage: new FakeStorage(), canPublish: true })];
      const lead = await openAndPatch({ features });
      await lead.store.publish();
      await settled();
      expect(valuesIn(lead)).toEqual(patch);
      expect(valuesIn(await open(VIEW, { features }))).toEqual(patch);
    });

    // A copy takes the first free place.
    if (field.name !== 'at') {
      it('is the same in a copy of the widget', async () => {
        const dashboard = await openAndPatch();
        const copyId = await dashboard.act(() => dashboard.store.duplicateWidget(id));
        expect(valuesIn(dashboard, copyId)).toEqual(patch);
      });
    }

    it('can be changed while every other permission is off', async () => {
      const allow = Object.fromEntries(WIDGET_ACTIONS.map((action) => [action, action === permission]));
      expect(valuesIn(await openAndPatch({ options: { allow } }))).toEqual(patch);
    });

    if (!permission) return;
    const options = { allow: { [permission]: false } };

    it(`cannot be changed without allow.${permission}`, async () => {
      const { store } = await open(VIEW, { options });
      expect(() => store.updateWidget(id, patch)).toThrowError(new RegExp(`allow.${permission} is false`));
    });

    it(`has no effect from a saved document without allow.${permission}, and is kept for later`, async () => {
      const { storage, declared } = await openAndPatch();
      expect(valuesIn(await open(VIEW, { storage, options }))).toEqual(declared);
      expect(valuesIn(await open(VIEW, { storage }))).toEqual(patch);
    });

    it(`has no effect from an imported file without allow.${permission}`, async () => {
      const { store, declared } = await openAndPatch();
      const file = store.export();
      const other = await open(VIEW, { options });
      await other.store.import(file);
      expect(valuesIn(other)).toEqual(declared);
    });
  });
}

afterAll(() => {
  const publishedCopies = Object.keys(localStorage).filter((key) => key.startsWith('ftui-published'));
  publishedCopies.forEach((key) => localStorage.removeItem(key));
});
