import { signal } from '@angular/core';
import fc from 'fast-check';
import { BREAKPOINTS, changesOf, COMMANDS, givenFor, Step, tabsOf } from '../../../commands/commands.fixture';
import { isUnusedId } from '../../../commands/copy-widget';
import { Snapshot } from '../../../commands/snapshot';
import { checkWidgetTypes } from '../../../config/check-types';
import { checkView } from '../../../config/check-view';
import { Edit, Edits, NO_EDITS } from '../../../document/edits';
import { SEEDED } from '../../../geometry/geometry.fixture';
import { addLayer } from '../../../resolve/layer/add-layer';
import { resolveTabs } from '../../../resolve/resolve-tabs';
import { Widget } from '../../../resolve/resolve-widget';
import { Setup, Surroundings } from '../../../resolve/setup';
import { isShown } from '../../../resolve/tree';
import { DeclaredSetup } from '../../../state/session/layer';
import { ViewSession } from '../../../state/session/view-session';
import { SavedDocument } from '../../../storage/saved-document';
import { throwError } from '../../../values/rules';
import { editsToRestore } from '../membership-changes';
import { publishEdits } from '../publish';
import { PublishedDocument } from '../published-document';
import { readVersions, writeVersions } from '../versions';
import { Circumstances, isLead, pick, Release } from './views.fixture';

declare const __karma__: { config: { lawCases?: number; lawSeed?: number } };

const types = checkWidgetTypes({
  plain: { component: class {} },
  note: { component: class {}, minWidth: 2 },
});
export type Width = Setup['breakpoint'];

/** Expects a law to hold in `quickCases` generated cases, or in as many as `LAW_CASES` says. */
export async function expectLaw<T>(property: fc.IAsyncProperty<T>, quickCases = 120) {
  const { lawCases = quickCases, lawSeed = SEEDED.seed } = __karma__.config;
  await expectAsync(
    fc.assert(property, { seed: lawSeed, numRuns: lawCases, includeErrorInReport: true }),
  ).toBeResolved();
}

/** Jasmine's time limit for a law, which allows for a long run. */
export const LAW_TIMEOUT_MS = 3_600_000;

/** A command, and the index in `BREAKPOINTS` of the width at which it is given. */
export type Action = readonly [step: Step, width: number];

const ARRANGING = ['swap', 'swap', 'move', 'move', 'resize', 'place', 'moveMany'];
const EVERY_COMMAND = [...ARRANGING, ...Object.keys(COMMANDS)];

const anyNearRect = fc.record({
  x: fc.constantFrom(0, 0, 3, 4, 6, 8),
  y: fc.nat(9),
  width: fc.constantFrom(3, 4, 6, 12),
  height: fc.integer({ min: 1, max: 5 }),
});

/** Most commands go to the first layout, at full width. */
export const anyAction = (names = EVERY_COMMAND, widths = [0, 0, 0, 0, 1, 2]): fc.Arbitrary<Action> =>
  fc.tuple(
    fc.tuple(
      fc.constantFrom(...names),
      fc.oneof(
        fc.nat(40).map((seed) => seed * 60),
        fc.nat(400),
      ),
      fc.nat(60),
      anyNearRect,
    ),
    fc.constantFrom(...widths),
  );

export const anyActions = (maxLength: number, ...options: Parameters<typeof anyAction>) =>
  fc.array(anyAction(...options), { minLength: 1, maxLength, size: 'max' });

export const anyArranging = (maxLength: number, widths?: number[]) =>
  anyActions(maxLength, ARRANGING, widths);

/** An app's releases and what has been published for it, with the people who use it. */
export class Team {
  readonly releases: Release[] = [];
  /** The published edits, oldest first. */
  readonly versions: Edits[] = [];
  readonly shownVersion = signal<Edits | undefined>(undefined);
  private readonly people: Person[] = [];

  constructor(release: Release) {
    this.releases.push(release);
  }

  join(circumstances: Circumstances): Person {
    const person = new Person(this, circumstances, `p${this.people.length}`);
    this.people.push(person);
    return person;
  }

  ship(release: Release): void {
    this.releases.push(release);
    for (const person of this.people) person.session.setup.declared.set(person.declaredSetup());
  }

  /** Adds a version as the published document would, and so also takes it through its text. */
  addVersion(edits: Edits): void {
    const read = readVersions(writeVersions([{ number: 1, time: 0, note: '', id: '', edits }]));
    if (typeof read === 'string') throw new Error(`The published document is ${read}.`);
    this.versions.push(read[0].edits);
  }

  showNewest(): void {
    this.shownVersion.set(this.versions.at(-1));
  }

  /** Publishes one of the versions again, or the declared view. */
  restore(index: number): void {
    this.addVersion(
      editsToRestore(this.versions.at(-1) ?? NO_EDITS, pick([NO_EDITS, ...this.versions], index)),
    );
    this.showNewest();
  }
}

/** One user, with a real session and no storage. */
export class Person {
  readonly session: ViewSession;
  readonly document = new SavedDocument(undefined, undefined as never);
  private readonly surroundings = signal<Surroundings>({});
  /** What the ids of this person's widgets and layouts start with. */
  idPrefix: string;
  private idCount = 0;

  constructor(
    private readonly team: Team,
    readonly circumstances: Circumstances,
    name: string,
  ) {
    this.idPrefix = name;
    this.session = new ViewSession(this.document, this.declaredSetup(), this.surroundings, () => undefined);
    this.session.setup.layer.set({
      applyTo: (declared) => {
        const version = team.shownVersion();
        return version ? addLayer(declared, version) : declared;
      },
      isLoaded: () => true,
      reasonToHideEdits: () => undefined,
    });
    const { rows } = circumstances;
    const rowsOf = (path: string) => pick(rows, path.charCodeAt(path.length - 1));
    this.session.setup.contentRows.set({ get: rowsOf } as unknown as Map<string, number>);
  }

  declaredSetup(): DeclaredSetup {
    const { view, compact } = this.team.releases.at(-1)!;
    const { holding } = this.circumstances;
    return {
      view: checkView(view, 12, types, throwError),
      types,
      columns: 12,
      compact,
      breakpoints: { tablet: { columns: 6 }, phone: { columns: 1 } },
      holds: (when) =>
        holding.includes(when === isLead ? 'isLead' : (when as { condition: string }).condition),
    };
  }

  snapshot(breakpoint?: Width): Snapshot {
    if (this.surroundings().breakpoint !== breakpoint) this.surroundings.set({ breakpoint });
    return this.session.snapshot();
  }

  /** Gives the commands. As in the store, a widget that moves to another layout keeps its id if that is free there. */
  act(...actions: Action[]): void {
    for (const [step, width] of actions) {
      const snapshot = this.snapshot(BREAKPOINTS[width]);
      const { widget, otherSegment } = givenFor(snapshot, step, '');
      const keepsId = step[0] === 'moveToLayout' && widget && isUnusedId(snapshot, otherSegment, widget.id);
      // The commands that add a widget take a readable id. The others make a random one.
      const suffix = step[0] === 'add' ? '' : '-k3x9q1';
      this.session.apply(
        changesOf(snapshot, step, keepsId ? widget.key : `${this.idPrefix}n${this.idCount++}${suffix}`),
      );
    }
  }

  /** Publishes this person's edits, if there are any. */
  async publish(staysPersonal?: (edit: Edit) => boolean): Promise<void> {
    const { team, session } = this;
    const add = async (_: string, makeEdits: (newest: Edits) => Edits) =>
      team.addVersion(makeEdits(team.versions.at(-1) ?? NO_EDITS));
    try {
      const handOver = await publishEdits(
        { session, document: { add } as PublishedDocument },
        '',
        false,
        staysPersonal,
      );
      handOver(() => team.showNewest());
    } catch (error) {
      if (!String(error).includes('nothing to publish')) throw error;
    }
  }

  /** Every widget that this person can get to, in shown and hidden tabs. */
  widgets(): (Widget & { segment: string })[] {
    const snapshot = this.snapshot();
    return resolveTabs(snapshot.setup, snapshot.edits).flatMap(({ segment }) =>
      [...snapshot.layout(segment).byKey.values()].map((widget) => ({ ...widget, segment })),
    );
  }

  /** What this person sees, as a line of text for each tab, and for each widget at each width. */
  picture(widths: readonly Width[] = BREAKPOINTS): string[] {
    return widths.flatMap((width) => pictureOf(this.snapshot(width)));
  }
}

/** The widgets of a layout that show, in visual order. */
export function shownWidgetsOf(snapshot: Snapshot, segment: string): Widget[] {
  const layout = snapshot.layout(segment);
  return [...layout.byKey.values()].filter(({ key }) => isShown(layout, key));
}

export function pictureOf(snapshot: Snapshot): string[] {
  const widthName = snapshot.setup.breakpoint?.name ?? 'full';
  return tabsOf(snapshot).flatMap(({ segment }, index) => [
    `tab ${index} is ${segment}`,
    ...shownWidgetsOf(snapshot, segment).map(
      ({ key, parentKey, x, y, width, height }) =>
        `${widthName} ${segment}/${key}${parentKey && `<${parentKey}`} ${[x, y, width, height]}`,
    ),
  ]);
}

export function assertSameLines(actual: string[], expected: string[], subject: string): void {
  const extra = actual.filter((line) => !expected.includes(line));
  const missing = expected.filter((line) => !actual.includes(line));
  if (extra.length || missing.length)
    throw new Error(`${subject}: [${extra.join('; ')}] instead of [${missing.join('; ')}]`);
}
