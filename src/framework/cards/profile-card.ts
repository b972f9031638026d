import { ChangeDetectionStrategy, Component, computed, signal } from '@angular/core';
import { injectData, ɵIcon } from 'ngx-ftui';
import { AppLink, safeIcon, safeImage, safeLink } from 'ngx-ftui/card-kit';
import { Card, recordsOf } from './card';
import { ProfileData, ProfileParams } from './params';

/** A person, a team or a site, with a picture and a list of facts. */
@Component({
  selector: 'ftui-profile',
  host: { class: 'ftui-flows' },
  imports: [AppLink, ɵIcon],
  changeDetection: ChangeDetectionStrategy.OnPush,
  styleUrl: './entries.css',
  styles: `
    .picture {
      display: grid;
      flex: none;
      place-items: center;
      width: 3rem;
      height: 3rem;
      font-size: 1rem;
      font-weight: 600;
      color: var(--bs-primary-text-emphasis);
      background: var(--bs-primary-bg-subtle);
      border-radius: 50%;
      object-fit: cover;
    }
  `,
  template: `
    @let subject = profile();
    <div class="d-flex align-items-center gap-3 px-3 pb-2">
      @if (subject.image && subject.image !== failedImageUrl()) {
        <img
          class="picture"
          alt=""
          referrerpolicy="no-referrer"
          [src]="subject.image"
          (error)="failedImageUrl.set(subject.image)"
        />
      } @else {
        <span class="picture" aria-hidden="true">{{ subject.initials }}</span>
      }
      <div class="overflow-hidden">
        <div class="fs-6 fw-semibold text-truncate" [title]="subject.name">
          <bdi>{{ subject.name }}</bdi>
        </div>
        <div class="text-body-secondary text-truncate">{{ subject.subtitle }}</div>
      </div>
    </div>
    <ul>
      @for (fact of subject.facts; track $index) {
        <li>
          @if (fact.icon) {
            <span class="text-body-secondary" aria-hidden="true" [ftuiIcon]="fact.icon"></span>
          }
          <span class="label text-body-secondary">{{ text(fact.label) }}</span>
          @if (fact.href) {
            <a ftuiAppLink class="amount py-1" dir="auto" [href]="fact.href">{{ amount(fact.value) }}</a>
          } @else {
            <bdi class="amount">{{ amount(fact.value) }}</bdi>
          }
        </li>
      }
    </ul>
  `,
})
export default class ProfileCard extends Card<ProfileParams> {
  private readonly data = injectData<Partial<ProfileData>>(() => {
    const params = this.params();
    // A name in the params is enough to show, so the card is then not empty without data.
    return { ...params, data: params.data ?? (params.name ? {} : undefined) };
  });
  protected readonly failedImageUrl = signal('');
  protected readonly profile = computed(() => {
    const params = this.params();
    const data = this.data.value() ?? {};
    const name = String(params.name || data.name || '');
    return {
      name,
      initials: initialsOf(name),
      subtitle: this.text(params.subtitle || data.subtitle),
      image: safeImage(data.image, !!params.source),
      facts: recordsOf(data.facts).map((fact) => ({
        ...fact,
        icon: safeIcon(fact.icon),
        href: safeLink(fact.href),
      })),
    };
  });
}

function initialsOf(name: string): string {
  // Spreading a word keeps a character whole even if it takes two code units.
  const initials = name.split(/\s+/, 2).map((word) => [...word][0] ?? '');
  return initials.join('').toUpperCase();
}
